#include <algorithm>

#include "path_search.hpp"

namespace codomata {
namespace {

void write_run(BitWriter& output, std::uint8_t bit, std::uint64_t count) {
  while (count > 0) {
    const auto width = static_cast<unsigned>(std::min<std::uint64_t>(count, 56));
    output.write(bit == 0 ? 0 : UINT64_MAX, width);
    count -= width;
  }
}

}  // namespace

// Its step is one past the last that can fit.
PathFinder::Visit PathFinder::enter(std::uint32_t node, std::uint64_t rest) const {
  const PathSearch::Node& entered = search_->nodes[node];
  const auto steps = search_->steps_of(node);
  const std::uint64_t turns =
      entered.loop_addend == 0 ? 0 : (rest - steps.front().least) / entered.loop_addend;
  rest -= turns * entered.loop_addend;
  const auto past =
      steps.size() <= 2 ? steps.end() : std::ranges::upper_bound(steps, rest, {}, &PathSearch::Step::least);
  return {node, entered.first_step + static_cast<std::uint32_t>(past - steps.begin()), turns, rest};
}

bool PathFinder::choose_step(Visit& visit) const {
  const std::uint32_t first = search_->nodes[visit.node].first_step;
  while (visit.step > first) {
    if (search_->steps[--visit.step].fits(visit.rest)) return true;
  }
  return false;
}

template <class Predicate>
bool PathFinder::descend(std::uint64_t value, std::uint64_t budget, Predicate is_enough) {
  path_.clear();
  moves_ = 0;
  if (value < search_->least || value > search_->greatest) return false;
  Visit visit = enter(search_->start, value);
  while (++moves_ <= budget) {
    if (choose_step(visit)) {
      const PathSearch::Step& step = search_->steps[visit.step];
      path_.push_back(visit);
      if (step.next == search_->goal || is_enough(search_->nodes[step.next])) return true;
      visit = enter(step.next, visit.rest - step.addend);
    } else if (path_.empty()) {
      break;
    } else {
      visit = path_.back();
      path_.pop_back();
    }
  }
  return false;
}

bool PathFinder::find(std::uint64_t value, std::uint64_t budget) {
  return descend(value, budget, [](const PathSearch::Node& /*node*/) { return false; });
}

std::optional<std::uint64_t> PathFinder::find_length(std::uint64_t value, std::uint64_t budget) {
  if (!descend(value, budget, [](const PathSearch::Node& node) { return node.fixed_length > 0; }))
    return std::nullopt;
  const std::uint64_t rest = search_->nodes[search_->steps[path_.back().step].next].fixed_length;
  return rest + std::min(length(), UINT64_MAX - rest);
}

std::uint64_t PathFinder::length() const {
  std::uint64_t bits = path_.size();
  if (!search_->has_loops) return bits;
  for (const Visit& visit : path_) bits += std::min(visit.turns, UINT64_MAX - bits);
  return bits;
}

void PathFinder::write(BitWriter& output) const {
  for (std::size_t at = 0; at < path_.size(); ++at) {
    const Visit& visit = path_[search_->is_backward ? path_.size() - 1 - at : at];
    const std::uint8_t loop_bit = search_->nodes[visit.node].loop_bit;
    if (!search_->is_backward) write_run(output, loop_bit, visit.turns);
    output.write(search_->steps[visit.step].bit, 1);
    if (search_->is_backward) write_run(output, loop_bit, visit.turns);
  }
}

}  // namespace codomata
