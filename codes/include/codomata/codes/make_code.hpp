// Codes from what a program has: words, a pattern, a family's parameters, or weights. Each throws InputError
// for an argument that makes no code.
#pragma once

#include <charconv>

#include <codomata/codes/adaptive/adaptive.hpp>
#include <codomata/codes/any_code.hpp>
#include <codomata/codes/optimal/methods.hpp>

namespace codomata {

/// Symbols with their codewords, as in {{"a", "0"}, {"b", "10"}}. Linear.
[[nodiscard]] inline AnyCode table_code(const Table& table,
                                        const std::optional<Alphabet>& channel = std::nullopt) {
  return Code::from_table(table, channel);
}
/// The words of a regular expression, each its own symbol. It costs compile_regex().
[[nodiscard]] inline AnyCode regex_code(std::string_view pattern,
                                        const std::optional<Alphabet>& channel = std::nullopt) {
  return Code::from_regex(pattern, channel);
}

/// Any built-in family whose parameters are numbers, as in ("start-step-stop", {3, 2, 9}).
[[nodiscard]] AnyCode integer_family(std::string_view name, const std::vector<std::uint64_t>& parameters = {},
                                     IntegerOptions options = {});
// The usual ones.
inline AnyCode unary(IntegerOptions options = {}) { return integer_family("unary", {}, options); }
inline AnyCode golomb(std::uint64_t m, IntegerOptions options = {}) {
  return integer_family("golomb", {m}, options);
}
inline AnyCode rice(unsigned k, IntegerOptions options = {}) { return integer_family("rice", {k}, options); }
inline AnyCode exp_golomb(unsigned k, IntegerOptions options = {}) {
  return integer_family("exp-golomb", {k}, options);
}
inline AnyCode elias_gamma(IntegerOptions options = {}) { return integer_family("gamma", {}, options); }
inline AnyCode elias_delta(IntegerOptions options = {}) { return integer_family("delta", {}, options); }
inline AnyCode elias_omega(IntegerOptions options = {}) { return integer_family("omega", {}, options); }
inline AnyCode zeta(unsigned k, IntegerOptions options = {}) { return integer_family("zeta", {k}, options); }
inline AnyCode leb128(IntegerOptions options = {}) { return integer_family("leb128", {}, options); }
inline AnyCode sleb128(IntegerOptions options = {}) { return integer_family("sleb128", {}, options); }
inline AnyCode fibonacci(unsigned order = 2, IntegerOptions options = {}) {
  return integer_family("fibonacci", {order}, options);
}
inline AnyCode minimal_binary(std::uint64_t size, IntegerOptions options = {}) {
  return integer_family("minimal-binary", {size}, options);
}

/// Weights from their text, such as "3", "0.25" or "1/3".
[[nodiscard]] Weights weights_of_figures(std::vector<std::string> symbols,
                                         const std::vector<std::string>& figures);

/// Weights from a map, or any range of pairs. A symbol is a string, a char or an integer; a weight is not
/// negative. Real weights count as the shortest decimals that stand for them, so 0.1 and 0.2 tie with 0.3.
template <std::ranges::input_range Pairs>
[[nodiscard]] Weights weights_of(const Pairs& pairs) {
  const auto spelled = []<class Value>(const Value& value) {
    if constexpr (std::same_as<Value, char>) {
      return std::string(1, value);
    } else if constexpr (std::is_arithmetic_v<Value>) {
      std::array<char, 64> text{};
      return std::string(text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr);
    } else {
      return std::string(value);
    }
  };
  std::vector<std::string> symbols;
  std::vector<std::string> figures;
  for (const auto& [symbol, weight] : pairs) {
    symbols.push_back(spelled(symbol));
    figures.push_back(spelled(weight));
  }
  return weights_of_figures(std::move(symbols), figures);
}

/// How often each byte occurs, as count_bytes() gives it. Linear.
[[nodiscard]] Weights byte_weights(std::span<const std::uint8_t> bytes);
[[nodiscard]] inline Weights byte_weights(std::string_view bytes) {
  return byte_weights(BitSpan(bytes).bytes());
}

/// In the order of build_methods(). The manual's page on building codes says what each does, takes and costs.
enum class Construction {
  huffman,
  canonical,
  kraft,
  shannon,
  shannon_fano,
  alphabetic,
  varn,
  karp,
  one_ended,
  prefix_synchronized,
  redundancy_feedback,
  tunstall,
  dual_tree,
  schalkwijk,
  tjalkens_willems,
  bifix,
  symmetric,
  synchronizing,
  synchronizing_letters,
  synchronous,
  resynchronizing,
  extended_synchronizing,
  fibonacci,
  ranked
};

/// The code that build_code() gives.
[[nodiscard]] AnyCode build(Construction method, const Weights& weights, const BuildOptions& options = {});
[[nodiscard]] AnyCode build(Construction method, const CodeLengths& lengths,
                            const BuildOptions& options = {});
[[nodiscard]] AnyCode build(Construction method, const BuildOptions& options);

/// Huffman's code for the weights, or for the bytes of some data. O(n log n) in the symbols.
[[nodiscard]] inline AnyCode huffman_code(const Weights& weights, const BuildOptions& options = {}) {
  return build(Construction::huffman, weights, options);
}
template <class Bytes>
  requires requires(const Bytes& bytes) { byte_weights(bytes); }
[[nodiscard]] AnyCode huffman_code(const Bytes& bytes, const BuildOptions& options = {}) {
  return huffman_code(byte_weights(bytes), options);
}

}  // namespace codomata
