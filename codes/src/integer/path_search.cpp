#include "path_search.hpp"

#include <algorithm>

#include <codomata/automata/reverse.hpp>
#include <codomata/automata/search.hpp>

namespace codomata {
namespace {

// What is known of the sums from a state to the goal; see PathSearch::Step.
struct SumBounds {
  std::uint64_t least = 0;
  std::uint64_t greatest = 0;
  std::uint64_t free_bits = 0;
  std::uint32_t depth = 0;
};

std::uint64_t capped_sum(std::uint64_t first, std::uint64_t second) {
  return first + std::min(second, UINT64_MAX - first);
}

// The lowest set bit and all above it.
std::uint64_t bits_from_lowest(std::uint64_t bits) { return bits | (0 - bits); }

SumBounds bounds_over(std::span<const PathSearch::Step> steps) {
  SumBounds bounds{.least = steps.front().least};
  for (const PathSearch::Step& step : steps) {
    const std::uint64_t above = step.least - bounds.least;
    const bool may_carry = (above & step.free_bits) != 0;
    bounds.free_bits |= may_carry ? bits_from_lowest(above | step.free_bits) : above | step.free_bits;
    bounds.greatest = std::max(bounds.greatest, step.greatest);
  }
  return bounds;
}

// Whether the ranges of the steps leave no gap, and all their paths have `length` steps.
bool has_fixed_length(const PathSearch& search, std::span<const PathSearch::Step> steps,
                      std::uint32_t length) {
  for (std::size_t at = 0; at < steps.size(); ++at) {
    const bool follows_on = at == 0 || steps[at].least == capped_sum(steps[at - 1].greatest, 1);
    const bool is_known = steps[at].next == search.goal || search.nodes[steps[at].next].fixed_length > 0;
    if (!follows_on || !is_known || search.nodes[steps[at].next].fixed_length + 1 != length) return false;
  }
  return true;
}

// Adds the node of `state`, after those that it leads to. False if it has a loop that division cannot take.
bool add_search_node(PathSearch& search, const Transducer& words, StateId state,
                     StateMap<std::optional<SumBounds>>& bounds) {
  PathSearch::Node& node = search.nodes[index_of(state)];
  node.first_step = static_cast<std::uint32_t>(search.steps.size());
  std::uint32_t depth = 0;
  for (const EdgeId edge : words.edges_from(state)) {
    const std::uint64_t addend = words.addend(edge);
    const auto bit = static_cast<std::uint8_t>(words.input(edge)[0]);
    const std::optional<SumBounds>& next = bounds[words.target(edge)];
    if (words.target(edge) == state) {
      if (addend == 0 || node.loop_addend != 0) return false;
      node.loop_addend = addend;
      node.loop_bit = bit;
    } else if (next && next->least <= UINT64_MAX - addend) {
      search.steps.push_back({next->least + addend, capped_sum(next->greatest, addend), next->free_bits,
                              addend, index_of(words.target(edge)), bit});
      depth = std::max(depth, next->depth + 1);
    }
  }
  const auto steps = std::span(search.steps).subspan(node.first_step);
  node.step_count = static_cast<std::uint32_t>(steps.size());
  if (steps.empty()) return true;
  std::ranges::stable_sort(steps, {}, &PathSearch::Step::least);
  SumBounds sums = bounds_over(steps);
  sums.depth = depth;
  if (node.loop_addend == 0 && has_fixed_length(search, steps, depth)) node.fixed_length = depth;
  if (node.loop_addend != 0) {
    if (sums.greatest - sums.least >= node.loop_addend) return false;
    search.has_loops = true;
    sums.greatest = UINT64_MAX;
    sums.free_bits = bits_from_lowest(sums.free_bits | node.loop_addend);
  }
  bounds[state] = sums;
  return true;
}

std::optional<PathSearch> search_along(const Transducer& words, bool is_backward) {
  const Components components = strong_components(words);
  if (components.count < words.state_count()) return std::nullopt;
  std::vector<StateId> order(words.state_count());
  for (const StateId state : words.states()) order[components.of[state]] = state;

  PathSearch search{.nodes = std::vector<PathSearch::Node>(words.state_count()),
                    .steps = {},
                    .start = index_of(words.initial_states()[0]),
                    .goal = index_of(words.final_states()[0]),
                    .is_backward = is_backward};
  StateMap<std::optional<SumBounds>> bounds(words.state_count());
  bounds[state_at(search.goal)] = SumBounds{};
  for (const StateId state : order) {
    if (!add_search_node(search, words, state, bounds)) return std::nullopt;
  }
  const std::optional<SumBounds>& whole = bounds[state_at(search.start)];
  if (!whole) throw InputError("the code has no codeword for a value of 64 bits");
  search.least = whole->least;
  search.greatest = whole->greatest;
  search.depth = whole->depth;
  return search;
}

// The moves that were of no use, on values of all sizes.
std::uint64_t wasted_moves(const PathSearch& search) {
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  const std::uint64_t budget = 1000 + std::uint64_t{4} * search.depth;
  const std::uint64_t span = search.greatest - search.least;
  PathFinder finder(search);
  std::uint64_t wasted = 0;
  for (unsigned shift = 0; shift < 64; shift += 2) {
    const std::uint64_t scattered = golden_ratio * (shift + 1) >> shift;
    const bool is_found =
        finder.find(search.least + (scattered > span ? scattered % (span + 1) : scattered), budget);
    wasted += finder.moves() - (is_found ? std::min(finder.moves(), finder.length()) : 0);
  }
  return wasted;
}

}  // namespace

PathSearch path_search(const Transducer& words) {
  if (words.initial_states().empty()) throw InputError("the code has no codeword");
  auto forward = search_along(words, false);
  const std::uint64_t waste = forward ? wasted_moves(*forward) : UINT64_MAX;
  if (forward && waste == 0) return std::move(*forward);
  auto backward = search_along(reverse(words), true);
  if (backward && wasted_moves(*backward) < waste) return std::move(*backward);
  if (forward) return std::move(*forward);
  throw InputError("the code cannot be encoded: each loop must be one edge that adds more than the rest can");
}

std::optional<PathSearch> opposite_search(const Transducer& words, const PathSearch& search) {
  return search_along(search.is_backward ? words : reverse(words), !search.is_backward);
}

}  // namespace codomata
