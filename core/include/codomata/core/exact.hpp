// Exact numbers. This header is slow to compile: include it from as few other headers as possible.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

namespace codomata {

using BigInteger =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Rational =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

}  // namespace codomata
