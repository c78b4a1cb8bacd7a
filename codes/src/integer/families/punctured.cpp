// P1 writes the number of ones among the binary digits in unary, then the digits from the lowest on,
// which end at the last one. P2 of n is P1 of n + 1 without its first bit.
// Range: 0 to 2^64 - 1. Suits: large values with few ones; words average 1.5 log n bits.
// Fenwick, "Punctured Elias Codes for Variable-Length Coding of the Integers".
#include "families.hpp"

namespace codomata {
namespace {

struct PuncturedState {
  unsigned place;
  unsigned ones_left;
  bool must_borrow;  // to subtract 1, the zeros below the lowest one count, and that one does not
  auto operator<=>(const PuncturedState&) const = default;
};

Subcode punctured_words(IntegerGraph& graph, bool is_shifted) {
  const auto digits = [&](const PuncturedState& state, const auto& to) {
    const auto rest = [&](unsigned ones_left, bool must_borrow) {
      if (ones_left == 0) return IntegerGraph::end;
      const unsigned places = must_borrow && ones_left == 1 ? 65 : 64;  // 2^64 stands for 2^64 - 1
      return state.place + 1 + ones_left > places ? IntegerGraph::cut
                                                  : to({state.place + 1, ones_left, must_borrow});
    };
    const WideNumber weight = power_of_two(state.place);
    const Subcode zero = rest(state.ones_left, state.must_borrow) + (state.must_borrow ? weight : 0);
    return graph.branch(zero, rest(state.ones_left - 1, false) + (state.must_borrow ? 0 : weight));
  };
  // A state with no ones left stands for the start.
  return graph.machine(PuncturedState{}, [&](const PuncturedState& state, const auto& to) {
    if (state.ones_left > 0) return digits(state, to);
    std::vector<Subcode> exits(is_shifted ? 0 : 1, IntegerGraph::end);
    for (unsigned ones = 1; ones <= 64; ++ones) exits.push_back(to({0, ones, is_shifted}));
    return graph.unary(Bit::one, exits, IntegerGraph::cut);
  });
}

}  // namespace

IntegerFamilies punctured_families() {
  return {{"punctured-1", "", "Fenwick: the number of ones, then the digits from the lowest; from 0",
           [](IntegerGraph& graph, ParameterReader& /*none*/) { return punctured_words(graph, false); }},
          {"punctured-2", "", "punctured-1 of n + 1 without its first bit; from 0",
           [](IntegerGraph& graph, ParameterReader& /*none*/) { return punctured_words(graph, true); }}};
}

}  // namespace codomata
