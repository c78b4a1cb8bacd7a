
#include <cmath>

#include <fmt/core.h>

#include <codomata/automata/search.hpp>
#include <codomata/core/detail/linear_system.hpp>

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

// The expected sum of addends from each state until one of the first `absorbing` states.
std::vector<double> expected_sums(const Transducer& chain, std::uint32_t absorbing,
                                  std::span<const double> probabilities, Budget& budget,
                                  const Limits& limits) {
  constexpr std::size_t products_in_a_step = 32;
  const std::size_t size = chain.state_count();
  limits.check(Limit::memory, size * size * sizeof(double), "the Markov chain");
  const auto write = [&](std::uint32_t state, const auto& add) {
    double sum = 0;
    if (state < absorbing) return sum;
    for (const EdgeId edge : chain.edges_from(state_at(state))) {
      const double probability = probabilities[chain.input(edge)[0]];
      add(index_of(chain.target(edge)), probability);
      sum += probability * static_cast<double>(chain.addend(edge));
    }
    return sum;
  };
  // As in the method of Grassmann, Taksar and Heyman it never subtracts, so rare escapes keep their
  // precision.
  const auto leaving = [](double loop, std::span<const LinearTerm<double>> exits, double /*constant*/) {
    double sum = 0;
    for (const LinearTerm<double>& exit : exits) sum += exit.factor;
    return loop == 0 && exits.empty() ? 1 : sum;  // an absorbing state has neither
  };
  const auto spend = [&](std::uint32_t state, std::size_t /*terms*/) {
    if (!budget.spend(1 + state / products_in_a_step))
      throw BudgetError(fmt::format("the loss is finite, but its Markov chain has {} states", size));
  };
  // It fails only if an escape is too rare for a double.
  return solve_linear_system<double>(chain.state_count(), write, leaving, spend)
      .value_or(std::vector(size, HUGE_VAL));
}

}  // namespace

std::optional<double> expected_loss(const WeightedCode& source, ErrorKind kind, Budget budget,
                                    const Limits& limits) {
  struct Start {
    StateId before;
    double probability;
    LossGraph::Entry entry;
  };
  LossTracker tracker(source, Match::in_place, limits);
  LossGraph graph(tracker, budget, limits);
  const IdRange<StateId> undamaged = graph.undamaged();
  std::vector<Start> starts;
  for (const Letter symbol : tracker.symbols()) {
    const Word& word = source.words()[symbol];
    for (std::size_t place = 0; place < word.size(); ++place) {
      const std::vector<Word> forms = damaged_forms(word, place, kind, source.code().channel().size());
      const double probability = source.probabilities()[symbol] / static_cast<double>(forms.size());
      for (const Word& form : forms) {
        for (const StateId before : undamaged)
          starts.push_back({before, probability, graph.send(before, symbol, form)});
      }
    }
  }
  const Transducer chain = std::move(graph).build();
  const std::vector in_step(undamaged.begin(), undamaged.end());
  if (ShortestPaths::to(chain, in_step).order().size() < chain.state_count()) return std::nullopt;

  const auto shares = undamaged_shares(chain, undamaged.size(), source.probabilities());
  const auto later = expected_sums(chain, undamaged.size(), source.probabilities(), budget, limits);
  double sum = 0;
  for (const auto& [before, probability, entry] : starts)
    sum += shares[index_of(before)] * probability * (entry.lost + later[index_of(entry.state)]);
  return sum / source.average_length();
}

}  // namespace codomata
