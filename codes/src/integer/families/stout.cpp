// Stout's codes write the number of binary digits as a chain of lengths that starts with a group of L
// bits, then a zero and all the digits. In R a group gives the length of the next; in S, that length
// less L + 1. The value 0 has no digits.
// Range: 0 to 2^64 - 1. Suits: values whose lengths are spread evenly below 2^L.
// Stout, "Improved Prefix Encodings of the Natural Numbers".
#include "families.hpp"

namespace codomata {
namespace {

template <bool IsShifted>
Subcode stout_words(IntegerGraph& graph, ParameterReader& read) {
  const auto width = static_cast<unsigned>(read.number("L", 2, 16));
  return graph.by_length(0, [&](std::uint64_t length) {
    std::string groups = length == 0 ? "0" : "01";
    while (length >> width != 0) {
      groups.insert(0, binary_digits(length));
      length = binary_digits(length).size() - (IsShifted ? width + 1 : 0);
    }
    return binary_digits(length, width) + groups;
  });
}

}  // namespace

IntegerFamilies stout_families() {
  return {
      {"stout-r", "L", "a chain of lengths from a group of L bits, then the digits; from 0",
       stout_words<false>, each_number(2, 7)},
      {"stout-s", "L", "the same with each length less L + 1; from 0", stout_words<true>, each_number(2, 7)}};
}

}  // namespace codomata
