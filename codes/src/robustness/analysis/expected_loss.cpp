#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/search.hpp>

#include "loss_graph.hpp"

namespace codomata {
namespace {

// How often each undamaged situation occurs. A code of finite delay forgets its start, so this settles.
std::vector<double> undamaged_shares(const Transducer& chain, std::uint32_t count,
                                     std::span<const double> probabilities) {
  constexpr int symbols_sent = 64;
  std::vector<double> shares(count);
  shares[0] = 1;
  for (int sent = 0; sent < symbols_sent; ++sent) {
    std::vector<double> next(count);
    for (std::uint32_t state = 0; state < count; ++state) {
      for (const EdgeId edge : chain.edges_from(state_at(state)))
        next[index_of(chain.target(edge))] += shares[state] * probabilities[chain.input(edge)[0]];
    }
    shares = std::move(next);
  }
  return shares;
}

// The expected sum of addends from each state until one of the first `absorbing` states. It eliminates
// one state after another. As in the method of Grassmann, Taksar and Heyman it never subtracts, so rare
// escapes keep their precision.
std::vector<double> expected_sums(const Transducer& chain, std::uint32_t absorbing,
                                  std::span<const double> probabilities, Budget& budget,
                                  const Limits& limits) {
  constexpr std::size_t products_in_a_step = 32;
  const std::size_t size = chain.state_count();
  limits.check(Limit::memory, size * size * sizeof(double), "the Markov chain");
  std::vector<std::vector<double>> moves(size, std::vector<double>(size));
  std::vector<double> sums(size);
  for (const EdgeId edge : chain.edges()) {
    const double probability = probabilities[chain.input(edge)[0]];
    moves[index_of(chain.source(edge))][index_of(chain.target(edge))] += probability;
    sums[index_of(chain.source(edge))] += probability * static_cast<double>(chain.addend(edge));
  }
  for (std::size_t last = size; last-- > absorbing;) {
    const std::span<double> exits = std::span(moves[last]).first(last);
    const double leaving = std::accumulate(exits.begin(), exits.end(), 0.0);
    for (double& exit : exits) exit /= leaving;
    sums[last] /= leaving;
    for (std::size_t state = absorbing; state < last; ++state) {
      const double visit = moves[state][last];
      if (visit == 0) continue;
      if (!budget.spend(1 + last / products_in_a_step))
        throw BudgetError(fmt::format("the loss is finite, but its Markov chain has {} states", size));
      for (std::size_t next = 0; next < last; ++next) moves[state][next] += visit * exits[next];
      sums[state] += visit * sums[last];
    }
  }
  for (std::size_t state = absorbing; state < size; ++state) {
    for (std::size_t next = absorbing; next < state; ++next) sums[state] += moves[state][next] * sums[next];
  }
  return sums;
}

}  // namespace

std::optional<double> expected_loss(const WeightedCode& source, ErrorKind kind, Budget budget,
                                    const Limits& limits) {
  struct Start {
    std::uint32_t before;
    double probability;
    LossGraph::Entry entry;
  };
  LossTracker tracker(source, Match::in_place, limits);
  LossGraph graph(tracker, budget, limits);
  const std::uint32_t undamaged = graph.undamaged_count();
  std::vector<Start> starts;
  for (const Letter symbol : tracker.symbols()) {
    const Word& word = source.words()[symbol];
    for (std::size_t place = 0; place < word.size(); ++place) {
      const std::vector<Word> forms = damaged_forms(word, place, kind, source.code().channel().size());
      const double probability = source.probabilities()[symbol] / static_cast<double>(forms.size());
      for (const Word& form : forms) {
        for (std::uint32_t before = 0; before < undamaged; ++before)
          starts.push_back({before, probability, graph.enter(state_at(before), symbol, form)});
      }
    }
  }
  const Transducer chain = std::move(graph).build();
  const IdRange<StateId> in_step(0, undamaged);
  if (ShortestPaths::to(chain, std::vector(in_step.begin(), in_step.end())).order().size() <
      chain.state_count())
    return std::nullopt;

  const std::vector<double> shares = undamaged_shares(chain, undamaged, source.probabilities());
  const std::vector<double> later = expected_sums(chain, undamaged, source.probabilities(), budget, limits);
  double sum = 0;
  for (const auto& [before, probability, entry] : starts)
    sum += shares[before] * probability * (entry.lost + later[index_of(entry.state)]);
  return sum / source.average_length();
}

}  // namespace codomata
