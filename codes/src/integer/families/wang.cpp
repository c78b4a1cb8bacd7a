// Wang's code writes the binary digits from the lowest on, with a 1 stuffed after each F - 1 zeros, and
// then a flag of F zeros.
// Range: 1 to 2^64 - 1. Suits: large values on a channel with errors.
// Wang, "Almost Asymptotically Optimal Flag Encoding of the Integers".
#include "families.hpp"

namespace codomata {
namespace {

struct WangState {
  unsigned place;
  std::uint64_t zeros;
  bool follows_digit_one;  // so that the zeros may be the flag
  auto operator<=>(const WangState&) const = default;
};

Subcode wang_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t flag = read.number("F", 2, 32);
  return graph.machine(WangState{}, [&](const WangState& state, const auto& to) {
    if (state.zeros + 1 == flag) {
      return graph.branch(state.follows_digit_one ? IntegerGraph::end : IntegerGraph::none,
                          to({state.place, 0, false}));
    }
    const unsigned next = std::min(state.place + 1, 64U);
    const Subcode zero = to({next, state.zeros + 1, state.follows_digit_one});
    return graph.branch(zero, to({next, 0, true}) + power_of_two(state.place));
  });
}

}  // namespace

IntegerFamilies wang_families() {
  return {
      {"wang", "F", "stuffed digits from the lowest, then F zeros; from 1", wang_words, each_number(2, 8)}};
}

}  // namespace codomata
