// Binary digits and then a flag. Wherever the digits spell all but the flag's last bit, the other bit is
// stuffed. Wang's code has the digits from the lowest on, and a flag of F zeros. Yamamoto and Ochi's have
// those after the leading 1. Their fixed flag is a zero and F - 1 ones. The growing one is a one and
// f - 1 zeros, where f is the least length from F0 on with K f (f - 1) at or past the digit where it starts.
// Range: 1 to 2^64 - 1. Suits: large values; a fixed flag also recovers from errors.
// Wang, "Almost Asymptotically Optimal Flag Encoding of the Integers"; Yamamoto and Ochi, "A New
// Asymptotically Optimal Code for the Positive Integers".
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

struct FlagState {
  std::optional<unsigned> digits_left;  // chosen at the start; none for 64 or more in all
  unsigned digits_read = 0;             // counted only where it matters
  unsigned matched = 0;                 // bits of the flag
  auto operator<=>(const FlagState&) const = default;
};

struct FlagRule {
  char lead;  // the flag's first bit; the others differ from it
  std::uint64_t shortest;
  std::optional<std::uint64_t> growth{};

  [[nodiscard]] std::size_t length_after(unsigned digits) const {
    std::size_t length = shortest;
    while (growth && *growth * length * (length - 1) <= digits) ++length;
    return length;
  }
  [[nodiscard]] std::string flag_after(unsigned digits) const {
    return lead + std::string(length_after(digits) - 1, lead == '0' ? '1' : '0');
  }
};

using FlagStep = std::function<Subcode(const FlagState&)>;

// More digits than any word of a 64-bit value has, with its flag.
constexpr unsigned far_too_many_digits = 64 + 32;

Subcode after_flag_digit(const FlagRule& rule, FlagState state, char digit, const FlagStep& to) {
  state.matched = digit == rule.lead ? 1 : state.matched + (state.matched > 0 ? 1 : 0);
  if (!state.digits_left || rule.length_after(state.digits_read + *state.digits_left) > rule.shortest)
    state.digits_read = std::min(state.digits_read + 1, far_too_many_digits);
  if (rule.growth && state.digits_read == far_too_many_digits) return IntegerGraph::cut;
  if (!state.digits_left) return to(state);
  --*state.digits_left;
  return to(state) + (digit == '1' ? power_of_two(*state.digits_left) : 0);
}

Subcode flag_state_words(IntegerGraph& graph, const FlagRule& rule, const FlagState& state,
                         const FlagStep& to) {
  const unsigned before_match = state.digits_read - std::min(state.matched, state.digits_read);
  if (state.matched + 1 == rule.length_after(before_match)) {
    const Subcode stuffed = to({state.digits_left, state.digits_read, 0});
    const Subcode flagged = !state.digits_left && before_match >= 64 ? IntegerGraph::end : IntegerGraph::none;
    return rule.lead == '0' ? graph.branch(stuffed, flagged) : graph.branch(flagged, stuffed);
  }
  if (state.digits_left == 0) return graph.word(rule.flag_after(state.digits_read));
  const Subcode zero = after_flag_digit(rule, state, '0', to);
  return graph.branch(zero, after_flag_digit(rule, state, '1', to));
}

Subcode flag_words(IntegerGraph& graph, const FlagRule& rule) {
  return graph.machine(
      std::optional<FlagState>(), [&](const std::optional<FlagState>& state, const auto& to) {
        if (state) return flag_state_words(graph, rule, *state, to);
        std::vector<Subcode> lengths{flag_state_words(graph, rule, FlagState{}, to) + beyond_64_bits};
        for (unsigned digits = 0; digits < 64; ++digits) {
          lengths.push_back(flag_state_words(graph, rule, FlagState{digits}, to) + power_of_two(digits));
        }
        return graph.either(lengths);
      });
}

}  // namespace

IntegerFamilies flag_families() {
  return {
      {"wang", "F", "stuffed digits from the lowest, then F zeros; from 1", wang_words, each_number(2, 8)},
      {"yamamoto-flag", "F", "stuffed digits, then a zero and F - 1 ones; from 1",
       [](IntegerGraph& graph, ParameterReader& read) {
         return flag_words(graph, {'0', read.number("F", 2, 16)});
       },
       each_number(2, 7)},
      {"yamamoto-dvfl", "F0,K", "a flag that grows from F0 bits, the later the larger K; from 1",
       [](IntegerGraph& graph, ParameterReader& read) {
         return flag_words(graph, {'1', read.number("F0", 2, 16), read.number("K", 1, 64)});
       },
       each_of({"2,1", "2,2", "3,1", "3,2", "4,1", "4,2"})}};
}

}  // namespace codomata
