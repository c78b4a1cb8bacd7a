#include <bit>

#include <fmt/core.h>

#include <codomata/codes/optimal/enumerative.hpp>
#include <codomata/codes/optimal/parse_trees.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"
#include "method_table.hpp"

namespace codomata {
namespace {

// By default, the blocks are the shortest that give each symbol 16 phrases.
std::uint64_t wanted_phrases(std::size_t symbols, const BuildOptions& options) {
  constexpr std::size_t usual_share = 16;
  if (options.words && options.length) throw InputError("give either `words` or `length`, not both");
  if (options.words) return *options.words;
  const std::size_t radix = radix_in(options);
  return phrases_in_blocks(symbols, options.length.value_or(length_for(usual_share * symbols, radix)), radix);
}

BuiltCode build_tunstall(const Weights& weights, const BuildOptions& options) {
  const std::size_t radix = radix_in(options);
  return built_phrase_code(tunstall(weights, wanted_phrases(weights.size(), options), radix, options.limits),
                           weights, radix);
}

BuiltCode build_dual_tree(const Weights& weights, const BuildOptions& options) {
  const std::uint64_t words = wanted_phrases(weights.size(), options);
  return built_phrase_code(dual_tree(weights, words, shape_in(options), options.limits), weights,
                           radix_in(options));
}

// The source of a code for bits: two symbols as they are, or else 0 and 1 among the bits of bytes.
Weights binary_source(const Weights& given) {
  if (given.size() == 2) return given;
  const Packing packing = Packing::of_bytes(given.symbols());
  WeightSum ones = 0;
  for (Letter symbol = 0; symbol < given.size(); ++symbol) {
    const auto byte = packing.field_of(symbol);
    if (!byte) {
      throw InputError(
          fmt::format("this method codes two symbols, or the bits of the bytes 0 to 255; the weights have {}",
                      counted(given.size(), "other symbol")));
    }
    ones += WeightSum{given.counts()[symbol]} * static_cast<unsigned>(std::popcount(*byte));
  }
  const WeightSum all = 8 * sum_of(given.counts());
  const WeightSum scale = all / UINT64_MAX + 1;
  return Weights(Alphabet::binary(),
                 {static_cast<std::uint64_t>((all - ones) / scale), static_cast<std::uint64_t>(ones / scale)},
                 given.unit() * static_cast<double>(scale));
}

// A code for bits, for the binary_source() of the weights if there are any.
BuiltCode built_for_bits(PhraseCode code, const Weights* given, std::string note) {
  std::optional<Weights> source;
  if (given != nullptr) {
    code.symbols = source.emplace(binary_source(*given)).symbols();
    code.reads_bits = given->size() != 2;
  }
  BuiltCode built = built_phrase_code(code, source, 2);
  built.notes.push_back(std::move(note));
  return built;
}

BuiltCode build_schalkwijk(const Weights& weights, const BuildOptions& options) {
  constexpr std::uint64_t usual_block = 12;
  const Weights source = binary_source(weights);
  const std::uint64_t block = options.block.value_or(usual_block);
  if (block < 2) throw InputError("a block of Schalkwijk's code needs at least 2 symbols");
  options.limits.check(Limit::word_length, block, "a block");
  const WeightSum total = sum_of(source.counts());
  const auto nearest =
      static_cast<std::uint64_t>((WeightSum{source.counts()[1]} * block + total / 2) / total);
  const std::uint64_t ones = std::clamp<std::uint64_t>(nearest, 1, block - 1);
  return built_for_bits(
      schalkwijk(block, ones, options.limits), &weights,
      fmt::format("a phrase ends with {} of the first symbol or {} of the second", block - ones, ones));
}

BuiltCode threshold_code(const Weights* weights, const BuildOptions& options) {
  constexpr std::uint64_t usual_words = 256;
  const std::uint64_t words = options.words || options.length ? wanted_phrases(2, options) : usual_words;
  const std::uint64_t threshold = tjalkens_willems_threshold(words, options.limits);
  return built_for_bits(tjalkens_willems(threshold, options.limits), weights,
                        fmt::format("threshold: {}", threshold));
}

}  // namespace

std::vector<BuildMethod> phrase_methods() {
  using enum BuildOption;
  return {
      {"tunstall", "blocks for the phrases of greatest mean length", {radix, words, length}, build_tunstall},
      {"dual-tree", "Huffman words for Tunstall's phrases", {radix, max_length, words}, build_dual_tree},
      {"schalkwijk", "blocks that rank phrases of bits by Pascal's triangle", {block}, build_schalkwijk},
      {"tjalkens-willems",
       "blocks for phrases of bits of unknown bias",
       {words, length},
       [](const Weights& weights, const BuildOptions& given) { return threshold_code(&weights, given); },
       nullptr,
       [](const BuildOptions& given) { return threshold_code(nullptr, given); }},
  };
}

}  // namespace codomata
