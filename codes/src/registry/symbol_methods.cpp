#include <fmt/core.h>

#include <codomata/codes/optimal/alphabetic.hpp>
#include <codomata/codes/optimal/feedback.hpp>
#include <codomata/codes/optimal/one_ended.hpp>
#include <codomata/codes/optimal/parse_trees.hpp>
#include <codomata/codes/optimal/prefix_synchronized.hpp>
#include <codomata/codes/optimal/shannon.hpp>
#include <codomata/codes/optimal/unequal_costs.hpp>
#include <codomata/codes/robust/ranking.hpp>

#include "build/symbols.hpp"
#include "formats/table_files.hpp"
#include "method_table.hpp"

namespace codomata {
namespace {

BuiltCode build_huffman(const Weights& weights, const BuildOptions& options) {
  const std::uint64_t block = options.block.value_or(1);
  if (block == 1) return {huffman(weights, shape_in(options), options.limits)};
  return built_phrase_code(block_huffman(weights, block, shape_in(options), options.limits), weights,
                           radix_in(options));
}

BuiltCode build_canonical(const CodeLengths& lengths, const BuildOptions& options) {
  const CanonicalOrder order = options.order.value_or(CanonicalOrder::shortest_first);
  return {first_fit_code(lengths, order, radix_in(options), options.limits)};
}

BuiltCode build_shannon(const Weights& weights, const BuildOptions& options) {
  return {shannon(weights, radix_in(options), options.limits)};
}

BuiltCode build_shannon_fano(const Weights& weights, const BuildOptions& options) {
  return {shannon_fano(weights, options.limits)};
}

BuiltCode build_alphabetic(const Weights& weights, const BuildOptions& options) {
  const LetterCosts costs = options.letter_costs();
  if (costs.size() == 2 && costs.are_equal())
    return {garsia_wachs(weights, options.limits), {"algorithm: Garsia-Wachs"}};
  return {itai(weights, costs, options.limits), {"algorithm: Itai"}};
}

BuiltCode build_varn(const Weights& weights, const BuildOptions& options) {
  if (options.words) throw InputError("give varn either weights or `words`, not both");
  BuiltCode code{varn(weights.symbols(), options.letter_costs(), options.limits)};
  if (std::ranges::min(weights.counts()) == std::ranges::max(weights.counts())) return code;
  return {.table = assign_by_rank(weights, mapped(code.table, &TableRow::codeword)),
          .warnings = {
              "the weights differ, and varn's words are optimal for equal ones; karp gives the optimum"}};
}

BuiltCode build_varn_words(const BuildOptions& options) {
  if (!options.words) throw InputError("varn needs weights or `words`");
  const Alphabet symbols = numbered_symbols(*options.words, options.limits);
  BuiltCode code{varn(symbols, options.letter_costs(), options.limits)};
  code.notes = figures_of(code, Weights(symbols, std::vector<std::uint64_t>(symbols.size(), 1)), options);
  return code;
}

BuiltCode build_karp(const Weights& weights, const BuildOptions& options) {
  KarpCode code =
      karp(weights, options.letter_costs(), options.budget.value_or(default_karp_budget), options.limits);
  if (code.is_optimal()) return {std::move(code.table), {"optimal: proven"}};
  const double gap =
      100 * static_cast<double>(code.cost - code.lower_bound) / static_cast<double>(code.lower_bound);
  return {std::move(code.table),
          {"lower bound: " + cost_text(code.lower_bound, weights)},
          {fmt::format(
              "not proven optimal: the search ran out of its budget. The best code found costs {}, which is "
              "{} ({:.2g}%) above a lower bound; raise `budget` and `max-memory` to go on",
              cost_text(code.cost, weights), cost_text(code.cost - code.lower_bound, weights), gap)}};
}

BuiltCode build_one_ended(const Weights& weights, const BuildOptions& options) {
  constexpr std::size_t most_for_the_optimum = 1024;  // it takes cubic time
  if (weights.size() <= most_for_the_optimum)
    return {one_ended(weights, options.limits), {"optimal: proven"}};
  return {
      .table = derive_one_ended(huffman(weights, {}, options.limits), weights),
      .warnings = {fmt::format("not proven optimal: above {} symbols the code is derived from Huffman's, and "
                               "is at most half a bit longer than that",
                               most_for_the_optimum)}};
}

// For the symbols if they are given, and otherwise all words.
BuiltCode synchronized_table(const BuildOptions& options, const std::same_as<Alphabet> auto&... symbols) {
  auto [prefix, table] =
      prefix_synchronized(symbols..., {radix_in(options), options.prefix, options.length}, options.limits);
  std::vector<std::string> notes{"synchronizing prefix: " + prefix, fmt::format("words: {}", table.size())};
  return {std::move(table), std::move(notes)};
}

BuiltCode build_synchronized(const Weights& weights, const BuildOptions& options) {
  return synchronized_table(options, weights.symbols());
}

BuiltCode build_all_synchronized(const BuildOptions& options) { return synchronized_table(options); }

BuiltCode build_feedback(const Weights& weights, const BuildOptions& options) {
  const FeedbackCode code = FeedbackCode::from_weights(weights, options.length);
  static_cast<void>(compile(code, options.limits));  // a table that exceeds a limit is of no use
  BuiltCode built{code.table(), mean_figures(average_length(code, weights), weights, 2)};
  built.notes.emplace_back("each symbol owns the blocks from its own up to the next row's");
  built.directives = {std::string(feedback_directive)};
  return built;
}

}  // namespace

std::vector<BuildMethod> symbol_methods() {
  using enum BuildOption;
  return {
      {"huffman", "least average length, and then least variance", {radix, max_length, block}, build_huffman},
      {"canonical",
       "the code of DEFLATE and JPEG, from rows SYMBOL LENGTH",
       {radix},
       nullptr,
       build_canonical},
      {"kraft", "Kraft's construction: another name for canonical", {radix}, nullptr, build_canonical},
      {"shannon", "the digits of the cumulative probabilities", {radix}, build_shannon},
      {"shannon-fano", "even splits, from the top down", {}, build_shannon_fano},
      {"alphabetic", "least cost with words in the order of the symbols", {radix, costs}, build_alphabetic},
      {"varn", "least cost for equal weights", {radix, costs, words}, build_varn, nullptr, build_varn_words},
      {"karp", "least cost for any weights and letter costs", {radix, costs, budget}, build_karp},
      {"one-ended", "least average length with words that all end in 1", {}, build_one_ended},
      {"prefix-synchronized",
       "blocks whose prefix occurs nowhere else",
       {radix, length, prefix},
       build_synchronized,
       nullptr,
       build_all_synchronized},
      {"redundancy-feedback",
       "several blocks for a symbol, whose choice carries bits",
       {length},
       build_feedback},
  };
}

}  // namespace codomata
