#include <fmt/format.h>

#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/robust/bifix.hpp>
#include <codomata/codes/robust/frames.hpp>
#include <codomata/codes/robust/ranking.hpp>
#include <codomata/codes/robust/synchronization.hpp>
#include <codomata/codes/robust/synchronizing_codes.hpp>
#include <codomata/codes/statistics.hpp>

#include "method_table.hpp"

namespace codomata {
namespace {

Code code_of_digits(const Table& table, const BuildOptions& options) {
  return Code::from_table(table, Alphabet::digits(radix_in(options)), options.limits);
}

std::unique_ptr<Codec> given_codec(const BuildOptions& options) {
  if (!options.code) throw InputError("this method needs `code`");
  const Catalogue catalogue = options.catalogue != nullptr ? *options.catalogue : standard_catalogue();
  return catalogue.load(*options.code, {.limits = options.limits});
}

template <bool Symmetric>
BuiltCode reversible_method(const Weights& weights, const BuildOptions& options) {
  const HuffmanOptions shape = shape_in(options);
  BuiltCode built{bifix_code(weights, {shape.radix, shape.max_length, options.free_distance.value_or(1),
                                       Symmetric, budget_in(options)})};
  if (options.free_distance)
    built.notes.push_back(fmt::format("free distance: at least {}", *options.free_distance));
  const double average = length_statistics(built.table, weights).average_length;
  const Table optimal = huffman(weights, shape, options.limits);
  const double least = length_statistics(optimal, weights).average_length;
  const LetterCosts costs = LetterCosts::equal(shape.radix);
  built.notes.push_back(total_cost(built.table, weights, costs) == total_cost(optimal, weights, costs)
                            ? "optimal: proven"
                            : fmt::format("optimal: not proven; {:.2f}% above the Huffman code's {:.4f}",
                                          100 * std::max(average / least - 1, 0.0), least));
  return built;
}

BuiltCode made_synchronizing(const Code& code, Preserved preserved, const BuildOptions& options) {
  Table table = synchronizing_code(code, preserved, budget_in(options), options.limits);
  const Code made = Code::from_table(table, code.channel(), options.limits);
  const std::string word = synchronizing_word(made, budget_in(options), options.limits)->text;
  return {std::move(table), {"synchronizing word: " + (word.empty() ? "the empty word" : word)}};
}

BuiltCode synchronizing_from_weights(const Weights& weights, const BuildOptions& options) {
  if (options.code) throw InputError("give either weights or `code`, not both");
  const Table table = huffman(weights, shape_in(options), options.limits);
  return made_synchronizing(code_of_digits(table, options), Preserved::lengths, options);
}

template <Preserved Part>
BuiltCode synchronizing_from_code(const BuildOptions& options) {
  if (options.radix || options.max_length)
    throw InputError("`radix` and `max-length` go with weights, not `code`");
  return made_synchronizing(given_codec(options)->code(), Part, options);
}

template <SynchronousAim Aim>
BuiltCode synchronous_method(const Weights& weights, const BuildOptions& options) {
  const auto found = synchronous_huffman(weights, Aim, budget_in(options), options.limits);
  if (!found) {
    const Code code = Code::from_table(huffman(weights, {}, options.limits));
    // A common divisor is the plainer reason, and this refuses it.
    static_cast<void>(synchronizing_code(code, Preserved::lengths, budget_in(options), options.limits));
    throw PropertyError(
        "no code with Huffman's lengths has a synchronizing codeword: the search ruled out every word; the "
        "method synchronizing gives one with a longer synchronizing word");
  }
  constexpr std::size_t most_shown = 8;
  const std::size_t count = found->codewords.size();
  const auto shown = std::span(found->codewords).first(std::min(count, most_shown));
  return {found->table,
          {fmt::format("synchronizing codewords: {}{}", fmt::join(shown, " "),
                       count > most_shown ? fmt::format(" and {} more", count - most_shown) : ""),
           fmt::format("their probability: {:.4g}", found->probability),
           found->is_shortest ? "the first is the shortest possible" : "a shorter one is not ruled out"}};
}

BuiltCode marker_method(const Weights& weights, const BuildOptions& options) {
  const Code code = code_of_digits(huffman_with_marker(weights, radix_in(options), options.limits), options);
  return {
      code.table(),
      {"extended synchronizing codeword: " + code.channel().spell(extended_synchronizing_codeword(code))}};
}

BuiltCode ranked_method(const Weights& weights, const BuildOptions& options) {
  return {assign_by_rank(weights, *given_codec(options), options.limits)};
}

BuiltCode fibonacci_method(const Weights& weights, const BuildOptions& options) {
  return ranked_method(weights, {.code = "fibonacci", .limits = options.limits});
}

}  // namespace

std::vector<BuildMethod> robust_methods() {
  using enum BuildOption;
  return {
      {.name = "bifix",
       .summary = "a short code that decodes from either end",
       .options = {radix, max_length, free_distance, budget},
       .from_weights = reversible_method<false>},
      {.name = "symmetric",
       .summary = "the same, of palindromes, so that one table serves both ways",
       .options = {radix, max_length, free_distance, budget},
       .from_weights = reversible_method<true>},
      {.name = "synchronizing",
       .summary = "a synchronizing code with the lengths of a Huffman code, or of `code`",
       .options = {radix, max_length, code, budget},
       .from_weights = synchronizing_from_weights,
       .from_options = synchronizing_from_code<Preserved::lengths>},
      {.name = "synchronizing-letters",
       .summary = "a synchronizing code with the letters of `code` in each word",
       .options = {code, budget},
       .from_options = synchronizing_from_code<Preserved::letters>},
      {.name = "synchronous",
       .summary = "a Huffman code with frequent synchronizing codewords",
       .options = {budget},
       .from_weights = synchronous_method<SynchronousAim::probable_codewords>},
      {.name = "resynchronizing",
       .summary = "a Huffman code with the shortest synchronizing codeword",
       .options = {budget},
       .from_weights = synchronous_method<SynchronousAim::shortest_codeword>},
      {.name = "extended-synchronizing",
       .summary = "a Huffman code with room for the marker of `frame=markers:N`",
       .options = {radix},
       .from_weights = marker_method},
      {.name = "fibonacci",
       .summary = "the Fibonacci words, the shortest for the most frequent symbol",
       .options = {},
       .from_weights = fibonacci_method},
      {.name = "ranked",
       .summary = "likewise the words of `code`, such as fibonacci-c2 or semaphore:110",
       .options = {code},
       .from_weights = ranked_method},
  };
}

}  // namespace codomata
