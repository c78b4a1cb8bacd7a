#include "codeword_fitter.hpp"

#include <algorithm>

namespace codomata {

CodewordFitter::CodewordFitter(std::string word, std::span<const std::uint32_t> counts)
    : word_(std::move(word)), counts_(counts), leaf_at_(word_.size()), levels_(counts.size() + 1) {
  const std::string_view whole = word_;
  for (std::size_t matched = 0; matched <= whole.size(); ++matched) {
    auto& next = next_matched_.emplace_back();
    std::uint32_t& promises = promises_of_.emplace_back();
    for (std::uint32_t length = 0; length <= matched && length < whole.size(); ++length) {
      if (!whole.substr(0, matched).ends_with(whole.substr(0, length))) continue;
      next[whole[length] == '1' ? 1 : 0] = length + 1;
      if (length > 0) promises |= 1U << length;
    }
  }
}

CodewordFitter::Kind CodewordFitter::child(Kind kind, std::size_t depth, char letter) const {
  const std::size_t place =
      kind.part_at == no_part ? std::string::npos : word_.find(word_.substr(kind.part_at, depth) + letter);
  return {place == std::string::npos ? no_part : static_cast<std::uint32_t>(place),
          next_matched_[kind.matched][letter == '1' ? 1 : 0]};
}

// Whether the promised ends of the word may still be codewords, when the leaves are known up to `settled`.
bool CodewordFitter::may_keep(std::uint32_t promises, std::size_t settled) const {
  for (std::size_t start = 1; start < word_.size(); ++start) {
    if ((promises >> start & 1) == 0) continue;
    std::size_t place = start;
    while (place < word_.size() && leaf_at_[place] != 0) place += leaf_at_[place];
    if (place < word_.size() && word_.size() - place <= settled) return false;
  }
  return true;
}

void CodewordFitter::note_leaf(Kind kind, std::size_t depth, bool is_leaf) {
  for (std::size_t place = kind.part_at; place + depth <= word_.size(); ++place) {
    if (word_.compare(place, depth, word_, kind.part_at, depth) == 0)
      leaf_at_[place] = is_leaf ? static_cast<Letter>(depth) : 0;
  }
}

// Goes on below a level whose leaves are chosen.
bool CodewordFitter::descend(std::size_t depth, std::uint32_t promises) {
  if (!may_keep(promises, depth)) return false;
  if (depth + 1 == counts_.size()) return true;
  std::vector<Nodes>& below = levels_[depth + 1];
  below.clear();
  std::uint32_t available = 0;
  for (const Nodes& nodes : levels_[depth]) {
    if (nodes.leaves == nodes.count) continue;
    for (const char letter : {'0', '1'}) {
      const Kind kind = child(nodes.kind, depth, letter);
      auto place = std::ranges::lower_bound(below, kind, {}, &Nodes::kind);
      if (place == below.end() || place->kind != kind) place = below.insert(place, {kind, 0});
      place->count += nodes.count - nodes.leaves;
      available += nodes.count - nodes.leaves;
    }
  }
  Word situation = joined(leaf_at_, std::array{static_cast<Letter>(depth), promises});
  for (const Nodes& nodes : below)
    append(situation, std::array{nodes.kind.part_at, nodes.kind.matched, nodes.count});
  // The search ends at its first success, so whatever it meets again has failed.
  if (!budget_->spend(situation.size()) || dead_ends_.find(situation)) return false;
  if (dead_ends_.bytes() < most_bytes_remembered) dead_ends_.insert(situation);
  return choose(depth + 1, 0, counts_[depth + 1], available, promises);
}

// Takes `wanted` leaves from the `available` nodes of the kinds from `index` on. The recursion is as deep as
// there are kinds on all levels.
bool CodewordFitter::choose(std::size_t depth, std::size_t index, std::uint32_t wanted,
                            std::uint32_t available, std::uint32_t promises) {
  if (index == levels_[depth].size()) return descend(depth, promises);
  Nodes& nodes = levels_[depth][index];
  const Kind kind = nodes.kind;
  const std::uint32_t later = available - nodes.count;
  const std::uint32_t with_leaf = promises | promises_of_[kind.matched];
  const bool is_beginning = kind.part_at == 0 && depth < word_.size();
  const std::uint32_t most =
      is_beginning || !may_keep(with_leaf, depth - 1) ? 0 : std::min(wanted, nodes.count);
  const std::uint32_t least = kind.matched == word_.size() ? nodes.count : 0;
  for (std::uint32_t leaves = most + 1; leaves-- > std::max(least, wanted - std::min(wanted, later));) {
    if (!budget_->spend(2)) break;
    nodes.leaves = leaves;
    if (kind.part_at != no_part && leaves > 0) note_leaf(kind, depth, true);
    if (choose(depth, index + 1, wanted - leaves, later, leaves > 0 ? with_leaf : promises)) return true;
    if (kind.part_at != no_part && leaves > 0) note_leaf(kind, depth, false);
  }
  return false;
}

CodewordFitter::Verdict CodewordFitter::run(Budget& budget) {
  budget_ = &budget;
  levels_[0] = {{{0, 0}, 1}};
  // Some leaf ends in each letter, so the word without its first letter must be codewords.
  if (descend(0, promises_of_[1])) return Verdict::found;
  return budget.steps == 0 ? Verdict::unknown : Verdict::impossible;
}

std::vector<std::string> CodewordFitter::codewords() const {
  std::vector<std::string> words;
  std::vector<std::pair<std::string, Kind>> inner{{"", {0, 0}}};
  for (std::size_t depth = 1; depth < counts_.size(); ++depth) {
    std::vector<Nodes> level = levels_[depth];
    std::vector<std::pair<std::string, Kind>> next;
    for (const auto& [parent, parent_kind] : inner) {
      for (const char letter : {'0', '1'}) {
        const Kind kind = child(parent_kind, depth - 1, letter);
        std::uint32_t& leaves = std::ranges::lower_bound(level, kind, {}, &Nodes::kind)->leaves;
        if (leaves == 0) {
          next.emplace_back(parent + letter, kind);
        } else {
          words.push_back(parent + letter);
          --leaves;
        }
      }
    }
    inner = std::move(next);
  }
  return words;
}

}  // namespace codomata
