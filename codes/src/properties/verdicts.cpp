#include <codomata/codes/kraft.hpp>
#include <codomata/codes/verdicts.hpp>

namespace codomata {
Verdicts check(const Code& code, const Limits& limits) {
  // A word with two values shows only in the graph of the numbers.
  const auto ambiguity = find_ambiguity(code, limits);
  const Code whole = ambiguity ? code : code.uncut(limits).value_or(code);
  Verdicts verdicts{.ambiguity = whole.is_cut() == code.is_cut() ? ambiguity : find_ambiguity(whole, limits),
                    .prefix_pair = find_prefix_pair(whole, limits),
                    .suffix_pair = find_suffix_pair(whole, limits),
                    .delay = deciphering_delay(whole, limits)};
  if (whole.root()) {
    const auto sum = kraft_sum(whole, limits);
    verdicts.kraft_sum = sum ? sum->str() : "inf";
  }
  if (verdicts.is_uniquely_decodable()) {
    verdicts.decoder = best_decoder(whole, limits);
    try {
      verdicts.window = sliding_window(whole.graph(), limits);
    } catch (const LimitError&) {
      return verdicts;  // the window needs all pairs of edges, so it alone may be out of reach
    }
    if (whole.is_cut() && verdicts.window && *verdicts.window) verdicts.window.reset();
  }
  return verdicts;
}

}  // namespace codomata
