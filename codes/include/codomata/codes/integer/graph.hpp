// The combinators from which integer codes are made. A word's value is the sum of the addends on its path.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include <codomata/automata/transducer.hpp>
#include <codomata/codes/integer/options.hpp>

namespace codomata {

/// While a graph is built, values may exceed 64 bits.
__extension__ using WideNumber = unsigned __int128;

/// The least value that no stream can hold.
inline constexpr WideNumber beyond_64_bits = WideNumber{1} << 64;

/// An addend that leaves words out of a code. Unlike IntegerGraph::cut it says which words they are, so
/// that verdicts can still be about the whole family.
inline constexpr WideNumber beyond_the_cut = WideNumber{1} << 120;

/// It stops growing at 2^100, so that sums of powers never wrap.
[[nodiscard]] constexpr WideNumber power_of_two(std::uint64_t exponent) {
  return WideNumber{1} << std::min<std::uint64_t>(exponent, 100);
}

/// The low `width` bits of `value` as the characters 0 and 1, the highest first. Precondition: width <= 64.
[[nodiscard]] std::string binary_digits(std::uint64_t value, unsigned width);
/// The same without leading zeros, so nothing for 0.
[[nodiscard]] std::string binary_digits(std::uint64_t value);

/// A set of words with their values: the paths from a state of an IntegerGraph to its end.
struct Subcode {
  std::uint32_t state = 0;
  WideNumber addend = 0;  ///< part of every value

  [[nodiscard]] Subcode operator+(WideNumber more) const { return {state, addend + more}; }
};

/// Holds the states of one integer code, which is built from its last bits to its first. Equal parts
/// are shared. Calls throw LimitError when there are too many states.
class IntegerGraph {
 public:
  struct Entry {
    std::string word;
    Subcode next;
  };

  explicit IntegerGraph(const Limits& limits = {}) : limits_(limits), edges_(first_inner_state) {}

  /// No word at all.
  static constexpr Subcode none{0};
  /// The empty word, with the value 0.
  static constexpr Subcode end{1};
  /// Words that the family has but the graph leaves out, since their values are too large.
  static constexpr Subcode cut{2};

  /// A 0 and a word of `zero`, or a 1 and a word of `one`.
  [[nodiscard]] Subcode branch(Subcode zero, Subcode one);
  /// The characters 0 and 1 of `bits`, then a word of `next`.
  [[nodiscard]] Subcode word(std::string_view bits, Subcode next = end);
  /// The words of all the parts. The graph is nondeterministic if two can begin alike. Throws InputError for
  /// `end` or `cut`.
  [[nodiscard]] Subcode either(const std::vector<Subcode>& parts);
  /// Any number of `bit`, each adding `step`, then a word of `exit`.
  [[nodiscard]] Subcode repeat(Bit bit, WideNumber step, Subcode exit);

  /// A number in `width` bits, the highest first, then a word of `next`.
  [[nodiscard]] Subcode field(std::uint64_t width, Subcode next = end);
  /// A number below `size` in the minimal binary code. Precondition: 0 < size <= 2^100.
  [[nodiscard]] Subcode minimal_binary(WideNumber size);

  /// k times `run`, the other bit and a word of exits[k]; or a run as long as `exits` and a word of `beyond`.
  [[nodiscard]] Subcode unary(Bit run, const std::vector<Subcode>& exits, Subcode beyond);
  /// Consecutive buckets of values from `first` on: k in unary, then the place among `size(k)` values
  /// in the minimal binary code. They end at a size of 0, or are cut past 64 bits.
  [[nodiscard]] Subcode buckets(Bit run, WideNumber first, const std::function<WideNumber(unsigned)>& size);
  /// The number of binary digits of a value as `header(length)`, then its digits after the leading 1.
  /// `first` is 0 or 1. No header may begin another.
  [[nodiscard]] Subcode by_length(unsigned first, const std::function<std::string(std::uint64_t)>& header);
  /// Each entry's word and then its `next`. Any other string leads to `otherwise` as soon as it is
  /// known to be none of them. Throws InputError if one word begins another.
  [[nodiscard]] Subcode table(const std::vector<Entry>& entries, Subcode otherwise = none);
  /// Numbers the words of a regular language from 0, by length and then in dictionary order. The graph is
  /// nondeterministic, with a path for each length. A language that grows too slowly is cut at
  /// `longest_ranked_word` bits.
  /// Precondition: `language` is binary, literal and deterministic, and lacks the empty word.
  [[nodiscard]] Subcode ranked(const Automaton& language);
  /// The same for a regular expression; see compile_regex().
  [[nodiscard]] Subcode ranked(std::string_view pattern);
  static constexpr unsigned longest_ranked_word = 256;

  /// A machine with loops or many states. `expand(state, to)` gives the words from `state`, in which
  /// `to(other)` stands for those from another. It is called once for each state that is reached, and
  /// may return neither `end` nor `cut`. What `to` gives must come after a bit.
  template <std::totally_ordered State, class Expand>
  [[nodiscard]] Subcode machine(const State& start, Expand expand) {
    std::map<State, Subcode> known;  // a State is any ordered type, which LazySearch could not store
    std::vector<State> waiting;
    const std::function<Subcode(const State&)> to = [&](const State& state) {
      const auto [place, is_new] = known.try_emplace(state);
      if (is_new) {
        place->second = add_state({{Bit::zero, none}});  // edges() knows it by this as unfinished
        waiting.push_back(state);
      }
      return place->second;
    };
    const Subcode result = to(start);
    while (!waiting.empty()) {
      const State state = waiting.back();
      waiting.pop_back();
      std::vector<Edge> found = edges(expand(state, to));
      edges_[known.at(state).state] = std::move(found);
    }
    return result;
  }

  /// What a family may offer beside its words, for IntegerOptions to pick.
  struct Variants {
    std::optional<Subcode> with_run_of_zeros;
    std::optional<Subcode> with_padded_forms;  ///< a value may have many of these words
    bool is_signed = false;                    ///< its numbers are values in the order of SignMapping::zigzag
  } variants;

 private:
  friend class IntegerCode;

  struct Edge {
    Bit bit;
    Subcode next;
  };
  static constexpr std::uint32_t first_inner_state = 3;

  // The first edges of `words`, with its addend. Throws InputError for `end` or `cut`.
  [[nodiscard]] std::vector<Edge> edges(Subcode words) const;

  // What becomes of the edges that only values past 2^64 - 1 take.
  enum class Excess {
    dropped,
    kept,     // their sums overflow
    guarded,  // and so does a short word in place of each cut
  };
  // The trim, literal machine that reads one word of `words`. Linear.
  [[nodiscard]] Transducer transducer(Subcode words, Excess excess = Excess::kept) const;
  // Whether the machine lacks words that the family has. Linear.
  [[nodiscard]] bool is_cut(Subcode words) const;
  // The automaton of all the family's words, whatever their values; none if a path ends at `cut`. Linear.
  [[nodiscard]] std::optional<Automaton> language(Subcode words) const;

  [[nodiscard]] Subcode add_state(std::vector<Edge> edges);
  [[nodiscard]] Subcode step(Bit bit, Subcode same, Subcode other);

  Limits limits_;
  std::vector<std::vector<Edge>> edges_;
  std::map<std::tuple<std::uint32_t, std::uint32_t, WideNumber, WideNumber>, Subcode> branches_;
};

}  // namespace codomata
