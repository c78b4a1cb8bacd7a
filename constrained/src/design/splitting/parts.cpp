#include "parts.hpp"

namespace codomata {
namespace {

// The bundles that have the same words, as spans of `bundles`.
std::vector<std::span<Bundle>> bundles_by_word(Bundles& bundles, WordOrder order, Random<>& random) {
  std::vector<std::span<Bundle>> groups;
  groups.reserve(bundles.size());
  for (auto first = bundles.begin(); first != bundles.end();) {
    const auto end =
        std::find_if(first, bundles.end(), [&](const Bundle& one) { return one.first != first->first; });
    groups.emplace_back(first, end);
    first = end;
  }
  if (order == WordOrder::falling) std::ranges::reverse(groups);
  if (order == WordOrder::shuffled) random.shuffle(groups);
  return groups;
}

}  // namespace

std::optional<Bundles> find_part(const SplitGraph& graph, const Bundles& bundles, const PartRequest& request,
                                 Random<>& random) {
  Bundles part = bundles;
  for (Bundle& bundle : part) bundle.count = 0;
  std::uint64_t supply = 0;
  // Takes the same number of further words for each of `group`.
  const auto take = [&](std::span<Bundle> group, std::uint64_t aim) {
    if (supply >= aim) return;
    std::uint64_t each = 0;
    for (const Bundle& bundle : group) each += graph.weights[bundle.target];
    const std::uint64_t left = bundles[group.data() - part.data()].count - group[0].count;
    const std::uint64_t words =
        std::min({left, (aim - supply + each - 1) / each, (request.most - supply) / each});
    for (Bundle& bundle : group) bundle.count += static_cast<std::uint32_t>(words);
    supply += words * each;
  };

  const auto groups = bundles_by_word(part, request.order, random);
  for (const std::span<Bundle> group : groups) take(group, request.aim);
  if (request.grain == Grain::edges) {
    for (const std::span<Bundle> group : groups) {
      const std::size_t start = request.order == WordOrder::shuffled ? random.below(group.size()) : 0;
      for (std::size_t at = 0; at < group.size(); ++at)
        take(group.subspan((start + at) % group.size(), 1), request.least);
    }
  }
  if (supply < request.least) return std::nullopt;
  std::erase_if(part, [](const Bundle& bundle) { return bundle.count == 0; });
  return part;
}

Bundles divisible_part(const SplitGraph& graph, std::uint32_t state) {
  Bundles bundles = graph.edges[state];
  std::ranges::stable_sort(bundles, {}, [&](const Bundle& bundle) { return graph.weights[bundle.target]; });

  // Two of the first inputs + 1 partial sums have the same remainder; the edges between them serve.
  std::vector<std::uint32_t> owners;  // the bundle of each edge so far
  std::vector<std::optional<std::size_t>> edges_before(graph.inputs);
  std::uint64_t remainder = 0;
  for (std::uint32_t at = 0, used = 0; !edges_before[remainder]; ++used) {
    edges_before[remainder] = owners.size();
    if (used == bundles[at].count) {
      ++at;
      used = 0;
    }
    owners.push_back(at);
    remainder = (remainder + graph.weights[bundles[at].target]) % graph.inputs;
  }

  for (Bundle& bundle : bundles) bundle.count = 0;
  for (std::size_t edge = edges_before[remainder].value_or(0); edge < owners.size(); ++edge)
    ++bundles[owners[edge]].count;
  std::erase_if(bundles, [](const Bundle& bundle) { return bundle.count == 0; });
  std::ranges::sort(bundles);
  return bundles;
}

}  // namespace codomata
