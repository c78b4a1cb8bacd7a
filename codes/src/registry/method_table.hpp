// What the files of the build methods share.
#pragma once

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/optimal/methods.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>

namespace codomata {

// Each is defined in the file of its name.
[[nodiscard]] std::vector<BuildMethod> symbol_methods();
[[nodiscard]] std::vector<BuildMethod> phrase_methods();
[[nodiscard]] std::vector<BuildMethod> robust_methods();

inline std::size_t radix_in(const BuildOptions& options) { return options.radix.value_or(2); }
inline Budget budget_in(const BuildOptions& options) { return options.budget.value_or(Budget()); }
inline HuffmanOptions shape_in(const BuildOptions& options) {
  return {radix_in(options), options.max_length};
}

// A cost in the units of the user's weights: exact if those were whole numbers.
[[nodiscard]] std::string cost_text(WeightSum cost, const Weights& weights);

// The figures that head a built table.
[[nodiscard]] std::vector<std::string> figures_of(const BuiltCode& code, const Weights& weights,
                                                  const BuildOptions& options);

// For a code without one word for each symbol, whose cost is what a long message can expect.
[[nodiscard]] std::vector<std::string> mean_figures(double average_length, const Weights& weights,
                                                    std::size_t radix);

// The table, its directives, and its figures as far as there are weights.
[[nodiscard]] BuiltCode built_phrase_code(const PhraseCode& code, const std::optional<Weights>& weights,
                                          std::size_t radix);

}  // namespace codomata
