// Golomb's code writes n / M in unary, as ones and a zero, and n mod M in the minimal binary code. Rice's
// has M = 2^K, and the unary code has M = 1 and starts at 1.
// Range: from 0, while a word fits Limit::word_length. Suits: P(n) = (1 - p) p^n with p^M near 1/2.
// Golomb, "Run-Length Encodings"; Rice, "Some Practical Universal Noiseless Coding Techniques".
#include <codomata/codes/integer/fitting.hpp>

#include "families.hpp"

namespace codomata {
namespace {

Subcode run_and_rest(IntegerGraph& graph, WideNumber step, Subcode rest) {
  graph.variants.with_run_of_zeros = graph.repeat(Bit::zero, step, graph.word("1", rest));
  return graph.repeat(Bit::one, step, graph.word("0", rest));
}

Subcode golomb_words(IntegerGraph& graph, WideNumber modulus) {
  return run_and_rest(graph, modulus, graph.minimal_binary(modulus));
}

Subcode unary_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  return run_and_rest(graph, 1, IntegerGraph::end + 1);
}

}  // namespace

IntegerFamilies golomb_families() {
  return {
      {"unary", "", "n - 1 ones and a zero; from 1", unary_words},
      {"golomb", "M", "n / M in unary, then the remainder; for geometric sources; from 0",
       [](IntegerGraph& graph, ParameterReader& read) {
         return golomb_words(graph, read.number("M", 1, UINT64_MAX));
       },
       [](const IntegerSource& source) { return std::vector{std::to_string(best_golomb_modulus(source))}; }},
      {"rice", "K", "the Golomb code with M = 2^K; from 0",
       [](IntegerGraph& graph, ParameterReader& read) {
         return golomb_words(graph, power_of_two(read.number("K", 0, 63)));
       },
       each_width(0, 63)}};
}

}  // namespace codomata
