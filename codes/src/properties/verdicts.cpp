#include <codomata/codes/kraft.hpp>
#include <codomata/codes/verdicts.hpp>

namespace codomata {
namespace {

// The window needs all pairs of edges, so it alone may be out of reach without spoiling the rest.
std::optional<Outcome<Window, EndlessDoubt>> window_within_limits(const Code& code, const Limits& limits) {
  try {
    return sliding_window(code.graph(), limits);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace

Verdicts check(const Code& code, const Limits& limits) {
  Verdicts verdicts{.ambiguity = find_ambiguity(code, limits),
                    .prefix_pair = find_prefix_pair(code, limits),
                    .suffix_pair = find_suffix_pair(code, limits),
                    .delay = deciphering_delay(code, limits)};
  if (code.root()) {
    const auto sum = kraft_sum(code, limits);
    verdicts.kraft_sum = sum ? sum->str() : "inf";
  }
  if (verdicts.is_uniquely_decodable()) {
    verdicts.decoder = best_decoder(code, limits);
    verdicts.window = window_within_limits(code, limits);
  }
  return verdicts;
}

}  // namespace codomata
