#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/search.hpp>
#include <codomata/codes/robust/sensitivity.hpp>
#include <codomata/codes/robust/synchronization.hpp>
#include <codomata/core/detail/strings.hpp>

#include "loss_graph.hpp"

namespace codomata {
namespace {

// The greatest sum of addends on a path from each state, unless a cycle has any.
std::optional<StateMap<std::uint64_t>> longest_paths(const Transducer& graph) {
  const Components components = strong_components(graph);
  StateMap<std::uint64_t> longest(graph.state_count());
  for (const std::vector<StateId>& states : components.members()) {
    std::uint64_t most = 0;
    for (const StateId state : states) {
      for (const EdgeId edge : graph.edges_from(state)) {
        const StateId target = graph.target(edge);
        if (components.of[target] == components.of[state] && graph.addend(edge) > 0) return std::nullopt;
        most = std::max(most, graph.addend(edge) + longest[target]);
      }
    }
    for (const StateId state : states) longest[state] = most;
  }
  return longest;
}

}  // namespace

std::optional<double> sensitivity(const WeightedCode& source, std::optional<ErrorKind> only, Budget budget,
                                  const Limits& limits) {
  struct Place {
    double probability;
    std::vector<LossGraph::Entry> entries{};
  };
  LossTracker tracker(source, Match::overlapping, limits);
  LossGraph graph(tracker, budget, limits);
  const double average_length = source.average_length();
  std::vector<Place> places;
  for (const Letter symbol : tracker.symbols()) {
    const Word& word = source.words()[symbol];
    for (std::size_t at = 0; at < word.size(); ++at) {
      Place& place = places.emplace_back(Place{source.probabilities()[symbol] / average_length});
      for (const ErrorKind kind : all_error_kinds) {
        if (only && kind != *only) continue;
        for (const Word& form : damaged_forms(word, at, kind, source.code().channel().size())) {
          for (const StateId before : graph.undamaged())
            place.entries.push_back(graph.send(before, symbol, form));
        }
      }
    }
    if (graph.explore_to_losing_loop()) return std::nullopt;
  }
  const auto longest = longest_paths(std::move(graph).build());
  if (!longest) return std::nullopt;
  double sum = 0;
  for (const Place& place : places) {
    std::uint64_t worst = 0;
    for (const auto [lost, state] : place.entries) worst = std::max(worst, lost + (*longest)[state]);
    sum += place.probability * static_cast<double>(worst);
  }
  return sum;
}

std::optional<double> synchronous_sensitivity(const WeightedCode& source, Budget budget,
                                              const Limits& limits) {
  const Code& code = source.code();
  const Letter radix = code.channel().size();
  double synchronizing = 0;
  for (const Letter symbol : synchronizing_codewords(code, budget, limits))
    synchronizing += source.probabilities()[symbol];
  double harmless = 0;  // the letters of an average word whose flip keeps the length
  double harmful = 0;
  for (std::size_t symbol = 0; symbol < source.words().size(); ++symbol) {
    const Word& word = source.words()[symbol];
    for (std::size_t place = 0; place < word.size(); ++place) {
      for (const Word& form : damaged_forms(word, place, ErrorKind::flip, radix)) {
        if (!budget.spend(1 + form.size() / 16)) throw BudgetError("it has not tried a flip of every letter");
        const bool is_codeword = !code.graph().edges_reading(*code.root(), form).empty();
        (is_codeword ? harmless : harmful) += source.probabilities()[symbol] / (radix - 1);
      }
    }
  }
  if (harmful == 0) return 1;
  if (synchronizing == 0) return std::nullopt;
  return (harmless + harmful / synchronizing) / source.average_length();
}

BlockEstimate estimate_for_blocks(const WeightedCode& source, std::size_t size) {
  double mean_square = 0;
  for (std::size_t symbol = 0; symbol < source.words().size(); ++symbol) {
    if (source.probabilities()[symbol] == 0) continue;
    const std::size_t length = source.words()[symbol].size();
    if (length > size)
      throw InputError(
          fmt::format("a block of {} cannot hold a codeword of {}", counted(size, "letter"), length));
    mean_square += source.probabilities()[symbol] * static_cast<double>(length * length);
  }
  const double mean = source.average_length();
  const auto block = static_cast<double>(size);
  const double filling = (mean_square / mean - 1) / 2;
  const double words = (block - filling) / mean;
  return {block / words, mean * (words + 1) * words / (2 * block)};
}

}  // namespace codomata
