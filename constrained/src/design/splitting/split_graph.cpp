#include "split_graph.hpp"

namespace codomata {
namespace {

// Divides every bundle that holds both `word` and the word before it.
void cut_bundles_at(SplitGraph& graph, std::uint32_t word) {
  for (Bundles& bundles : graph.edges) {
    const auto end = std::ranges::lower_bound(bundles, word, {}, &Bundle::first);
    Bundles tails;
    for (auto bundle = end; bundle != bundles.begin() && bundle[-1].first + bundle[-1].count > word;) {
      --bundle;
      tails.push_back({word, bundle->target, bundle->first + bundle->count - word});
      bundle->count = word - bundle->first;
    }
    bundles.insert(end, tails.rbegin(), tails.rend());
  }
}

bool is_covered(const Bundle& bundle, const Bundles& part) {
  auto whole = std::ranges::upper_bound(part, bundle.first, {}, &Bundle::first);
  if (whole == part.begin()) return false;
  for (const std::uint32_t first = whole[-1].first; whole != part.begin() && whole[-1].first == first;) {
    --whole;
    if (whole->target == bundle.target) return bundle.first < whole->first + whole->count;
  }
  return false;
}

// From the back, so that it needs no third vector.
void merge_into(Bundles& bundles, const Bundles& more) {
  bundles.insert(bundles.end(), more.begin(), more.end());
  auto out = bundles.end();
  auto kept = out - std::ssize(more);
  for (auto added = more.rbegin(); added != more.rend(); *--out = *added++) {
    while (kept != bundles.begin() && *added < kept[-1]) *--out = *--kept;
  }
}

}  // namespace

std::uint64_t SplitGraph::bundle_count() const {
  std::uint64_t count = 0;
  for (const Bundles& bundles : edges) count += bundles.size();
  return count;
}

std::uint64_t SplitGraph::supply(std::span<const Bundle> bundles) const {
  std::uint64_t sum = 0;
  for (const Bundle& bundle : bundles) sum += bundle.count * weights[bundle.target];
  return sum;
}

std::uint32_t SplitGraph::split_off(std::span<const std::uint32_t> parents, const Bundles& part,
                                    std::uint64_t weight) {
  for (const Bundle& bundle : part) {
    const bool is_whole = std::ranges::binary_search(edges[parents[0]], bundle);
    if (!is_whole) cut_bundles_at(*this, bundle.first + bundle.count);
  }
  const auto is_moved = [&](const Bundle& bundle) { return is_covered(bundle, part); };
  const std::uint32_t child = state_count();
  constexpr std::size_t usual_bundles = 16;  // room for them at once saves most of a search's allocations
  edges.emplace_back().reserve(usual_bundles);
  weights.push_back(weight);
  std::ranges::copy_if(edges[parents[0]], std::back_inserter(edges[child]), is_moved);
  for (const std::uint32_t parent : parents) {
    weights[parent] -= weight;
    std::erase_if(edges[parent],
                  [&](const Bundle& bundle) { return weights[parent] == 0 || is_moved(bundle); });
  }

  const auto leads_to_parent = [&](const Bundle& bundle) {
    return bundle.target == parents.front() || bundle.target == parents.back();
  };
  Bundles copies;
  copies.reserve(usual_bundles);
  for (Bundles& bundles : edges) {
    copies.clear();
    for (const Bundle& bundle : bundles) {
      if (leads_to_parent(bundle)) copies.push_back({bundle.first, child, bundle.count});
    }
    if (copies.empty()) continue;
    std::erase_if(bundles, [&](const Bundle& bundle) { return weights[bundle.target] == 0; });
    merge_into(bundles, copies);
  }
  return child;
}

void SplitGraph::drop_weightless() {
  std::vector<std::uint32_t> numbers;
  numbers.reserve(weights.size());
  std::uint32_t kept = 0;
  for (const std::uint64_t weight : weights) numbers.push_back(weight == 0 ? 0 : kept++);
  for (std::uint32_t state = 0; state < state_count(); ++state) {
    if (weights[state] == 0) continue;
    std::erase_if(edges[state], [&](const Bundle& bundle) { return weights[bundle.target] == 0; });
    for (Bundle& bundle : edges[state]) bundle.target = numbers[bundle.target];
    edges[numbers[state]].swap(edges[state]);
  }
  edges.resize(kept);
  std::erase(weights, 0);
}

}  // namespace codomata
