// Holds every decoder of a code, in the library, in C and in Verilog, to the same first error.
#pragma once

#include <codomata/constrained/encoder_codec.hpp>

#include "support/brute_force.hpp"

namespace codomata::testing {

// How many streams of each kind were tried.
struct StreamCensus {
  int sound = 0;
  int wrong_letter = 0;
  int unused_letter = 0;  // a number that is no letter of the channel
  int wrong_end = 0;
};

// Sends random messages of the first `symbols` symbols, or integers from 1, and damages and cuts them at
// random. The reference is a search of the code's graph. Precondition: the code can be exported, and symbol i
// is named i.
void check_first_errors(const Codec& codec, Letter symbols, Random& random, StreamCensus& census);

}  // namespace codomata::testing
