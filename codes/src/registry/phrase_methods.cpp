#include <bit>

#include <fmt/core.h>

#include <codomata/codes/optimal/enumerative.hpp>
#include <codomata/codes/optimal/parse_trees.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"
#include "figures.hpp"
#include "method_table.hpp"

namespace codomata {
namespace {

// By default, the blocks are the shortest that give each symbol 16 phrases.
std::uint64_t wanted_phrases(std::size_t symbols, const BuildOptions& options) {
  constexpr std::size_t usual_share = 16;
  if (options.words && options.length) throw InputError("give either `words` or `length`, not both");
  if (options.words) return *options.words;
  const std::size_t radix = options.radix.value_or(2);
  return phrases_in_blocks(symbols, options.length.value_or(length_for(usual_share * symbols, radix)), radix);
}

BuiltCode build_tunstall(const Weights& weights, const BuildOptions& options) {
  const std::size_t radix = options.radix.value_or(2);
  return built_phrase_code(tunstall(weights, wanted_phrases(weights.size(), options), radix, options.limits),
                           weights, radix);
}

BuiltCode build_dual_tree(const Weights& weights, const BuildOptions& options) {
  const HuffmanOptions shape{options.radix.value_or(2), options.max_length};
  return built_phrase_code(dual_tree(weights, wanted_phrases(weights.size(), options), shape, options.limits),
                           weights, shape.radix);
}

// The weights of 0 and 1 among the bits of bytes, or none unless every symbol is one of "0" to "255".
std::optional<Weights> bit_weights(const Weights& bytes) {
  const Packing packing = Packing::of_bytes(bytes.symbols());
  WeightSum ones = 0;
  for (Letter symbol = 0; symbol < bytes.size(); ++symbol) {
    const auto byte = packing.field_of(symbol);
    if (!byte) return std::nullopt;
    ones += WeightSum{bytes.counts()[symbol]} * static_cast<unsigned>(std::popcount(*byte));
  }
  const WeightSum all = 8 * sum_of(bytes.counts());
  const WeightSum scale = all / UINT64_MAX + 1;
  return Weights(Alphabet::binary(),
                 {static_cast<std::uint64_t>((all - ones) / scale), static_cast<std::uint64_t>(ones / scale)},
                 bytes.unit() * static_cast<double>(scale));
}

// The source of a code for bits: two symbols, or the bits of bytes.
struct BinarySource {
  explicit BinarySource(const Weights& given) : weights(given) {
    if (given.size() == 2) return;
    const auto bits = bit_weights(given);
    if (!bits) {
      throw InputError(
          fmt::format("this method codes two symbols, or the bits of the bytes 0 to 255; the weights have {}",
                      counted(given.size(), "other symbol")));
    }
    weights = *bits;
    reads_bits = true;
  }

  [[nodiscard]] BuiltCode built(PhraseCode code, std::string note) const {
    code.symbols = weights.symbols();
    code.reads_bits = reads_bits;
    BuiltCode result = built_phrase_code(code, weights, 2);
    result.notes.push_back(std::move(note));
    return result;
  }

  Weights weights;
  bool reads_bits = false;
};

BuiltCode build_schalkwijk(const Weights& weights, const BuildOptions& options) {
  constexpr std::uint64_t usual_block = 12;
  const BinarySource source(weights);
  const std::uint64_t block = options.block.value_or(usual_block);
  if (block < 2) throw InputError("a block of Schalkwijk's code needs at least 2 symbols");
  options.limits.check(Limit::word_length, block, "a block");
  const WeightSum total = sum_of(source.weights.counts());
  const auto nearest =
      static_cast<std::uint64_t>((WeightSum{source.weights.counts()[1]} * block + total / 2) / total);
  const std::uint64_t ones = std::clamp<std::uint64_t>(nearest, 1, block - 1);
  return source.built(
      schalkwijk(block, ones, options.limits),
      fmt::format("a phrase ends with {} of the first symbol or {} of the second", block - ones, ones));
}

std::uint64_t wanted_threshold(const BuildOptions& options) {
  constexpr std::uint64_t usual_words = 256;
  return tjalkens_willems_threshold(
      options.words || options.length ? wanted_phrases(2, options) : usual_words, options.limits);
}

BuiltCode build_tjalkens_willems(const Weights& weights, const BuildOptions& options) {
  const std::uint64_t threshold = wanted_threshold(options);
  return BinarySource(weights).built(tjalkens_willems(threshold, options.limits),
                                     fmt::format("threshold: {}", threshold));
}

BuiltCode build_tjalkens_willems_for_bits(const BuildOptions& options) {
  const std::uint64_t threshold = wanted_threshold(options);
  BuiltCode code = built_phrase_code(tjalkens_willems(threshold, options.limits), std::nullopt, 2);
  code.notes.push_back(fmt::format("threshold: {}", threshold));
  return code;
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
       build_tjalkens_willems,
       nullptr,
       build_tjalkens_willems_for_bits},
  };
}

}  // namespace codomata
