#include <map>

#include <codomata/constrained/variable_length_design.hpp>

#include "word_graph.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t steps_to_copy_an_arc = 6;

std::size_t count_arcs(const WordGraph& graph) {
  std::size_t count = 0;
  for (const auto& arcs : graph) count += arcs.size();
  return count;
}

// A graph with an approximate eigenvector: no state weighs more than its arcs, each of which weighs
// its share of its target.
struct WeighedGraph {
  WordGraph arcs;
  std::vector<double> weights;  // whole numbers
  Rate rate;

  [[nodiscard]] double weight_of(const WordArc& arc) const {
    return share_of(arc.word.size() / rate.q, rate) * weights[arc.target];
  }
  [[nodiscard]] double weight_from(std::size_t state) const {
    double sum = 0;
    for (const WordArc& arc : arcs[state]) sum += weight_of(arc);
    return sum;
  }
};

// Franaszek's algorithm, from the least bound that works. States of weight 0 lose their arcs.
std::optional<WeighedGraph> weighed(WordGraph arcs, Rate rate, Budget& budget) {
  constexpr int greatest_bound = 256;
  WeighedGraph graph{std::move(arcs), {}, rate};
  for (int bound = 1; bound <= greatest_bound; bound += 1 + bound / 16) {
    graph.weights.assign(graph.arcs.size(), bound);
    for (std::vector<double> before; before != graph.weights;) {
      before = graph.weights;
      spend_or_give_up(budget, count_arcs(graph.arcs));
      for (std::size_t state = 0; state < before.size(); ++state) {
        graph.weights[state] = std::min(before[state], std::floor(graph.weight_from(state)));
      }
    }
    if (std::ranges::max(graph.weights) == 0) continue;
    for (std::size_t state = 0; state < graph.arcs.size(); ++state) {
      std::erase_if(graph.arcs[state], [&](const WordArc& arc) {
        return graph.weights[state] == 0 || graph.weights[arc.target] == 0;
      });
    }
    return graph;
  }
  return std::nullopt;
}

// The graph with the paths through `state` in its place, unless they are endless, too long or too many.
std::optional<WordGraph> bypassing(const WordGraph& graph, std::size_t state, Rate rate) {
  constexpr std::size_t most_arcs = 20'000;
  if (graph[state].empty() || std::ranges::count(graph[state], state, &WordArc::target) > 0)
    return std::nullopt;
  WordGraph result(graph.size());
  std::size_t count = 0;
  for (std::size_t from = 0; from < graph.size(); ++from) {
    if (from == state) continue;
    for (const WordArc& arc : graph[from]) {
      if (arc.target != state) {
        result[from].push_back(arc);
        continue;
      }
      for (const WordArc& next : graph[state]) {
        result[from].push_back({joined(arc.word, next.word), next.target});
        if (++count > most_arcs || result[from].back().word.size() / rate.q * rate.p > longest_data_word)
          return std::nullopt;
      }
    }
  }
  return result;
}

struct Cut {
  std::vector<bool> leaves;  // for each arc, whether it goes to the new state
  double weight;             // of the new state
};

// Two sets of arcs that still carry the state's weight between them: a search over the sums of subsets.
std::optional<Cut> find_cut(const WeighedGraph& graph, std::size_t state, Budget& budget) {
  constexpr std::size_t most_sums = 1 << 12;
  const std::vector<WordArc>& arcs = graph.arcs[state];
  const double total = graph.weight_from(state);
  std::map<double, std::size_t> last_arc_of{{0.0, 0}};
  for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
    std::vector<double> sums;
    for (auto known = last_arc_of.rbegin();
         known != last_arc_of.rend() && (sums.empty() || last_arc_of.size() < most_sums); ++known) {
      sums.push_back(known->first + graph.weight_of(arcs[arc]));
    }
    spend_or_give_up(budget, steps_to_copy_an_arc * sums.size());
    for (double sum : sums) {
      last_arc_of.try_emplace(sum, arc);
      Cut cut{{}, std::min(std::floor(sum), graph.weights[state] - 1)};
      if (cut.weight < 1 || total - sum < graph.weights[state] - cut.weight) continue;
      cut.leaves.resize(arcs.size());
      for (; sum > 0; sum -= graph.weight_of(arcs[last_arc_of[sum]])) cut.leaves[last_arc_of[sum]] = true;
      return cut;
    }
  }
  return std::nullopt;
}

void split_off(WeighedGraph& graph, std::size_t state, const Cut& cut) {
  const std::size_t twin = graph.arcs.size();
  graph.arcs.emplace_back();
  graph.weights.push_back(cut.weight);
  graph.weights[state] -= cut.weight;
  const std::vector<WordArc> own = std::exchange(graph.arcs[state], {});
  for (std::size_t arc = 0; arc < own.size(); ++arc)
    graph.arcs[cut.leaves[arc] ? twin : state].push_back(own[arc]);
  for (std::vector<WordArc>& arcs : graph.arcs) {
    for (const WordArc& arc : std::exchange(arcs, {})) {
      arcs.push_back(arc);
      if (arc.target == state) arcs.push_back({arc.word, twin});
    }
  }
}

// Splits the state of the greatest weight that can be, until all weigh 1; none if it gets stuck.
std::optional<WordGraph> fully_split(WeighedGraph graph, Budget& budget, const Limits& limits) {
  for (;;) {
    std::vector<std::size_t> heavy;
    for (std::size_t state = 0; state < graph.arcs.size(); ++state) {
      if (graph.weights[state] > 1) heavy.push_back(state);
      std::ranges::sort(graph.arcs[state]);
    }
    if (heavy.empty()) return std::move(graph.arcs);
    std::ranges::stable_sort(heavy, std::greater(), [&](std::size_t state) { return graph.weights[state]; });
    std::optional<Cut> cut;
    const auto state = std::ranges::find_if(
        heavy, [&](std::size_t one) { return (cut = find_cut(graph, one, budget)).has_value(); });
    if (!cut) return std::nullopt;
    split_off(graph, *state, *cut);
    spend_or_give_up(budget, 2 * steps_to_copy_an_arc * count_arcs(graph.arcs));
    limits.check(Limit::memory,
                 count_arcs(graph.arcs) * 16 * (sizeof(WordArc) + graph.rate.q * sizeof(Letter)),
                 "splitting the states");
  }
}

// The bypass that leaves the fewest arcs.
std::optional<WordGraph> with_one_state_less(const WordGraph& graph, Rate rate, Budget& budget) {
  std::optional<WordGraph> best;
  for (std::size_t state = 0; state < graph.size(); ++state) {
    auto smaller = bypassing(graph, state, rate);
    spend_or_give_up(budget, smaller ? steps_to_copy_an_arc * count_arcs(*smaller) : 1);
    if (smaller && (!best || count_arcs(*smaller) < count_arcs(*best))) best = std::move(smaller);
  }
  return best;
}

}  // namespace

FixedRateEncoder run_variable_length_splitting(const DesignTask& task) {
  EncoderContest contest(task, "variable-length state splitting");
  const Automaton blocks = codeword_graph(task);
  std::optional<WordGraph> graph = WordGraph(blocks.state_count());
  for (const EdgeId edge : blocks.edges())
    (*graph)[index_of(blocks.source(edge))].push_back(
        {to_word(blocks.input(edge)), index_of(blocks.target(edge))});
  task.limits.check(Limit::edges, count_arcs(*graph) * graph->size(), "the choice of states to bypass");
  const auto make_offers = [&](Budget& budget) {
    for (; graph && !contest.is_over(); graph = with_one_state_less(*graph, task.rate, budget)) {
      auto start = weighed(*graph, task.rate, budget);
      if (!start) continue;
      if (auto split = fully_split(std::move(*start), budget, task.limits)) contest.offer(*split);
    }
  };
  return contest.winner(make_offers, "no light eigenvector could be split down to ones");
}

FixedRateEncoder design_by_variable_length_splitting(const Constraint& constraint, Rate rate,
                                                     const Limits& limits) {
  return with_advice(DesignMethod::variable_length, {constraint, rate, {}, limits},
                     run_variable_length_splitting);
}

}  // namespace codomata
