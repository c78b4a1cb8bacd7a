#pragma once

#include <codomata/automata/locality.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/decoder.hpp>

namespace codomata {

/// All that can be said of a code by itself, with a witness for each no.
struct Verdicts {
  std::optional<TwoParses> ambiguity;
  std::optional<NestedWords> prefix_pair;
  std::optional<NestedWords> suffix_pair;
  /// Such as "5/8" or "1", or "inf" if the sum diverges. None for a code without a root.
  std::optional<std::string> kraft_sum;
  Outcome<std::uint64_t, EndlessWait> delay;
  std::optional<DecoderKind> decoder;
  /// The sliding_window() of the code's graph, in codewords if all its edges read equally many
  /// letters, otherwise in letters. None if the code is ambiguous, if the search exceeded a limit, or if
  /// only a cut graph is known to have one.
  std::optional<Outcome<Window, EndlessDoubt>> window;

  [[nodiscard]] bool is_uniquely_decodable() const { return !ambiguity; }
  [[nodiscard]] bool is_prefix() const { return !prefix_pair; }
  [[nodiscard]] bool is_suffix() const { return !suffix_pair; }
  [[nodiscard]] bool is_bifix() const { return is_prefix() && is_suffix(); }
  /// Uniquely decodable with Kraft sum 1: no word can be added, and every string occurs in some message.
  [[nodiscard]] bool is_complete() const { return is_uniquely_decodable() && kraft_sum == "1"; }
};

/// The verdicts on code.uncut(). Where there is none, a witness still holds for the whole family, but a yes,
/// the delay and the Kraft sum are those of the words before the cut. It searches the pair graph: quadratic
/// at worst.
[[nodiscard]] Verdicts check(const Code& code, const Limits& limits = {});

}  // namespace codomata
