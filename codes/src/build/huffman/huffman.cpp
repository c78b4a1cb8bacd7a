#include <fmt/core.h>

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

// Both functions take the weights of the leaves of a full tree, least first, and give their depths.

// Merged trees arise in order of weight, so two queues replace a heap. A leaf wins a tie with a
// tree, which keeps the variance least.
std::vector<std::uint32_t> merged_depths(std::span<const std::uint64_t> leaves, std::size_t radix) {
  const std::size_t tree_count = (leaves.size() - 1) / (radix - 1);
  std::vector<WeightSum> trees(tree_count);
  std::vector<std::uint32_t> parents(leaves.size() + tree_count);
  std::size_t leaf = 0;
  std::size_t tree = 0;
  for (std::uint32_t parent = 0; parent < tree_count; ++parent) {
    for (std::size_t child = 0; child < radix; ++child) {
      const bool takes_leaf = leaf < leaves.size() && (tree == parent || leaves[leaf] <= trees[tree]);
      parents[takes_leaf ? leaf : leaves.size() + tree] = parent;
      trees[parent] += takes_leaf ? leaves[leaf++] : trees[tree++];
    }
  }
  // From the root down, each node's parent gives way to its depth.
  std::vector<std::uint32_t> depths = std::move(parents);
  for (std::size_t node = depths.size() - 1; node-- > 0;)
    depths[node] = depths[leaves.size() + depths[node]] + 1;
  depths.resize(leaves.size());
  return depths;
}

// Package-merge. Of each level's list it keeps only which items are leaves, one bit each.
std::vector<std::uint32_t> limited_depths(std::span<const std::uint64_t> leaves, std::size_t radix,
                                          std::size_t max_depth) {
  std::vector<std::vector<bool>> is_leaf(max_depth);
  std::vector<WeightSum> packages;
  std::vector<WeightSum> made;
  for (std::size_t level = max_depth; level-- > 0;) {
    is_leaf[level].resize(leaves.size() + packages.size());
    made.assign(is_leaf[level].size() / radix, 0);
    std::size_t leaf = 0;
    std::size_t package = 0;
    for (WeightSum& sum : made) {
      for (std::size_t part = 0; part < radix; ++part) {
        const bool takes_leaf =
            leaf < leaves.size() && (package == packages.size() || leaves[leaf] <= packages[package]);
        is_leaf[level][leaf + package] = takes_leaf;
        sum += takes_leaf ? leaves[leaf++] : packages[package++];
      }
    }
    packages.swap(made);
  }
  std::vector<std::uint32_t> depths(leaves.size());
  std::size_t opened = (leaves.size() - 1) / (radix - 1);
  for (const std::vector<bool>& items : is_leaf) {
    const auto taken = static_cast<std::ptrdiff_t>(opened * radix);
    const auto leaf_count = std::count(items.begin(), items.begin() + taken, true);
    std::for_each_n(depths.begin(), leaf_count, [](std::uint32_t& depth) { ++depth; });
    opened = static_cast<std::size_t>(taken - leaf_count);
  }
  return depths;
}

void check_room(std::size_t symbols, std::size_t radix, std::uint64_t max_length) {
  const std::size_t needed = length_for(symbols, radix);
  if (max_length >= needed) return;
  throw InputError(fmt::format("a length limit of {} is too short for {}: the least that serves is {}",
                               max_length, counted(symbols, "symbol"), needed));
}

}  // namespace

std::vector<std::uint32_t> huffman_lengths(std::span<const std::uint64_t> weights,
                                           const HuffmanOptions& options) {
  const std::size_t radix = options.radix;
  const std::uint64_t max_length = options.max_length.value_or(UINT64_MAX);
  check_radix(radix);
  check_room(weights.size(), radix, max_length);
  std::vector<std::uint32_t> lengths(weights.size(), 1);
  if (weights.size() <= radix) return lengths;

  const std::vector<RankedSymbol> ranked = most_frequent_first(weights);
  const std::size_t unused = (radix - 1 - (weights.size() - 1) % (radix - 1)) % (radix - 1);
  std::vector<std::uint64_t> leaves(unused + weights.size());
  std::ranges::transform(ranked, leaves.rbegin(), &RankedSymbol::weight);
  std::vector<std::uint32_t> depths = merged_depths(leaves, radix);
  if (depths.front() > max_length) depths = limited_depths(leaves, radix, max_length);
  for (const RankedSymbol& entry : ranked) {
    lengths[entry.symbol] = depths.back();
    depths.pop_back();
  }
  return lengths;
}

Table huffman(const Weights& weights, const HuffmanOptions& options, const Limits& limits) {
  return canonical_code({weights.symbols(), huffman_lengths(weights.counts(), options)}, options.radix,
                        limits);
}

}  // namespace codomata
