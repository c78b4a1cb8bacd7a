#include <cmath>

#include "tree_growth.hpp"

namespace codomata {

SignatureGraph::SignatureGraph(std::span<const RankedSymbol> ranked, const LetterCosts& costs)
    : size_(ranked.size()),
      letter_costs_(costs.values().begin(), costs.values().end()),
      capacity_(capacity(costs)),
      rest_weights_(size_ + 1),
      rest_logs_(size_ + 1) {
  for (std::size_t at = size_; at-- > 0;) {
    const auto weight = static_cast<double>(ranked[at].weight);
    rest_weights_[at] = rest_weights_[at + 1] + ranked[at].weight;
    rest_logs_[at] = rest_logs_[at + 1] + (weight > 0 ? weight * std::log2(weight) : 0);
  }
}

Signature SignatureGraph::start() const { return after({}, 0, Growth::branch).value(); }

// The entropy bound, where the open nodes have Kraft sum `room`. It errs low by far more than the
// rounding of doubles could add, so the search stays exact.
WeightSum SignatureGraph::bound_on_rest(std::size_t leaves, double room) const {
  const auto weight = static_cast<double>(rest_weights_[leaves]);
  if (weight == 0) return 0;
  constexpr double margin = 1e-6;
  const double bits = weight * (std::log2(weight / room) - margin) - rest_logs_[leaves];
  return bits > 0 ? static_cast<WeightSum>(std::ceil(bits / capacity_)) : 0;
}

std::optional<Signature> SignatureGraph::after(WordView key, WeightSum cost, Growth step) const {
  std::vector<std::pair<Letter, Letter>> open;
  std::size_t open_count = 0;
  for (std::size_t at = 1; at < key.size(); at += 2) {
    open.emplace_back(key[at], key[at + 1] - (at == 1 ? 1 : 0));
    open_count += key[at + 1];
  }
  const Letter leaves = (key.empty() ? 0 : key[0]) + (step == Growth::leaf ? 1 : 0);
  if (leaves == size_) return Signature{{leaves}, cost, cost};
  if (step == Growth::leaf && open_count == 1) return std::nullopt;
  if (step == Growth::branch) {
    for (const std::uint64_t letter : letter_costs_) {
      const std::pair<Letter, Letter> child(static_cast<Letter>(letter), 1);
      open.insert(std::ranges::upper_bound(open, child), child);
    }
  }
  std::erase_if(open, [](const auto& nodes) { return nodes.second == 0; });

  // No more nodes can be of use than there are symbols left.
  auto wanted = static_cast<Letter>(size_ - leaves);
  Signature next{{leaves}, cost + rest_weights_[leaves] * open[0].first};
  double room = 0;
  for (const auto& [node_cost, count] : open) {
    if (wanted == 0) break;
    const Letter extra = node_cost - open[0].first;
    const Letter kept = std::min(count, wanted);
    if (next.key.size() == 1 || next.key[next.key.size() - 2] != extra) append(next.key, Word{extra, 0});
    next.key.back() += kept;
    wanted -= kept;
    room += kept * std::exp2(-capacity_ * extra);
  }
  next.estimate = next.cost + bound_on_rest(leaves, room);
  return next;
}

}  // namespace codomata
