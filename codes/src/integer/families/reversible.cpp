// Bifix codes with the lengths of Rice's and the exponential Golomb code. The quotient is 0, or it lies
// between two ones: as a run of zeros, or as binary digits with a zero between each two. K bits follow.
// Range: from 0; the second to 2^64 - 1. Suits: the same sources, in streams that are also read backwards.
// Wen and Villasenor, "Reversible Variable Length Codes for Efficient and Robust Image and Video Coding".
#include "families.hpp"

namespace codomata {
namespace {

Subcode reversible_rice_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t width = read.number("K", 0, 63);
  const Subcode remainder = graph.field(width);
  const WideNumber modulus = power_of_two(width);
  return graph.branch(remainder, graph.repeat(Bit::zero, modulus, graph.word("1", remainder)) + modulus);
}

Subcode reversible_exp_golomb_words(IntegerGraph& graph, ParameterReader& read) {
  return graph.ranked("(0|1.(0.)*1)" + std::string(read.number("K", 0, 63), '.'));
}

}  // namespace

IntegerFamilies reversible_families() {
  return {{"reversible-rice", "K", "a bifix code with the lengths of rice:K; from 0", reversible_rice_words,
           each_width(0, 63)},
          {"reversible-exp-golomb", "K", "a bifix code with the lengths of exp-golomb:K; from 0",
           reversible_exp_golomb_words, each_width(0, 63)}};
}

}  // namespace codomata
