#include <fmt/core.h>

#include <codomata/codes/statistics.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"
#include "formats/table_files.hpp"
#include "method_table.hpp"

namespace codomata {

std::string cost_text(WeightSum cost, const Weights& weights) {
  if (weights.unit() == 1) return fmt::format("{}", cost);
  return fmt::format("{:.12g}", static_cast<double>(cost) * weights.unit());
}

std::vector<std::string> figures_of(const BuiltCode& code, const Weights& weights,
                                    const BuildOptions& options) {
  const LetterCosts costs = options.letter_costs();
  const WeightSum cost = total_cost(code.table, weights, costs);
  const double average = static_cast<double>(cost) / static_cast<double>(sum_of(weights.counts()));
  const double length = options.costs ? length_statistics(code.table, weights).average_length : average;
  std::vector<std::string> lines = mean_figures(length, weights, costs.size());
  lines.front() = "cost: " + cost_text(cost, weights);
  if (options.costs) {
    lines.push_back(fmt::format("capacity: {:#.4g} bits a unit of cost", capacity(costs)));
    lines.push_back(fmt::format("average cost: {:.4f} a symbol; entropy over capacity is {:.4f}", average,
                                cost_bound(weights, costs)));
  }
  return lines;
}

std::vector<std::string> mean_figures(double average_length, const Weights& weights, std::size_t radix) {
  const double cost = average_length * static_cast<double>(sum_of(weights.counts())) * weights.unit();
  return {fmt::format("expected cost: {:.7g}", cost),
          fmt::format("average length: {:.4f} {} a symbol", average_length, radix == 2 ? "bits" : "letters"),
          fmt::format("entropy: {:.4f} bits a symbol", entropy(weights))};
}

BuiltCode built_phrase_code(const PhraseCode& code, const std::optional<Weights>& weights,
                            std::size_t radix) {
  BuiltCode built = table_file_of(code);
  if (weights) {
    const PhraseStatistics statistics = phrase_statistics(code, weights->probabilities());
    built.notes = mean_figures(statistics.letters_per_symbol(), *weights, radix);
    built.notes.push_back(fmt::format("mean phrase length: {:.4f} symbols", statistics.phrase_length));
  }
  built.notes.push_back(fmt::format("rows: {} and {}", counted(code.rows.size(), "phrase"),
                                    counted(code.tails.size(), "tail")));
  const bool takes_zeros = is_safe_padding(code, '0');
  if (!takes_zeros)
    built.warnings.emplace_back("raw padding can be mistaken for a tail of this code; use `as=packed`");
  if (takes_zeros && !is_safe_padding(code, digit_characters[radix - 1])) {
    built.notes.emplace_back("pad raw streams with zeros: ones can be mistaken for a tail");
  }
  return built;
}

}  // namespace codomata
