#include <codomata/codes/optimal/huffman.hpp>

#include "method_table.hpp"

namespace codomata {
namespace {

BuiltCode build_huffman(const Weights& weights, const BuildOptions& options) {
  return {huffman(weights, {options.radix.value_or(2), options.max_length}, options.limits)};
}

BuiltCode build_canonical(const CodeLengths& lengths, const BuildOptions& options) {
  return {canonical_code(lengths, options.radix.value_or(2), options.limits)};
}

}  // namespace

std::vector<BuildMethod> symbol_methods() {
  using enum BuildOption;
  return {
      {"huffman", "the prefix code of least average length", {radix, max_length}, build_huffman},
      {"canonical",
       "the code of DEFLATE and JPEG, from rows SYMBOL LENGTH",
       {radix},
       nullptr,
       build_canonical},
  };
}

}  // namespace codomata
