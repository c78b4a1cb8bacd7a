#include <unordered_map>

#include <fmt/core.h>

#include <codomata/automata/literal.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/automata/twinning.hpp>
#include <codomata/core/detail/strings.hpp>

#include "lag.hpp"

namespace codomata {
namespace {

// Searches breadth first through pairs of states with their lags, as far as a loop that writes can
// still be reached. Two checks end it. A pair that recurs on its own path with another lag closes a
// witness, which bounds the length of lags. A second lag for a pair, or a clash, is tried on a loop
// ahead; the lags that pass are prefixes of one periodic word, which bounds their number.
class TwinningTest {
 public:
  TwinningTest(const Transducer& machine, const Limits& limits)
      : machine_(machine),
        graph_(pair_graph(machine, limits)),
        components_(strong_components(graph_.automaton)),
        to_loop_(ShortestPaths::to(graph_.automaton, states_on_writing_loops())),
        is_seen_(graph_.automaton.state_count()),
        search_(limits, "the twinning test") {}

  std::optional<DivergingLoop> run() && {
    const Automaton& pairs = graph_.automaton;
    for (const StateId pair : pairs.initial_states()) {
      search_.start(node_of(pair, Lag()));
      is_seen_[pair] = true;
    }
    while (search_.next()) {
      for (const EdgeId edge : pairs.edges_from(state_at(search_.node()[0]))) {
        const StateId pair = pairs.target(edge);
        if (!to_loop_.reaches(pair)) continue;
        Lag lag(search_.node().subspan(1));
        lag.follow(machine_, graph_.edges[edge]);
        const bool is_suspect = is_seen_[pair] || lag.is_clash();
        is_seen_[pair] = true;
        const auto [node, is_new] = search_.reach(node_of(pair, lag), edge);
        if (!is_new || !is_suspect) continue;
        if (auto witness = examine(search_.path(node), lag)) return witness;
      }
    }
    return std::nullopt;
  }

 private:
  static Word node_of(StateId pair, const Lag& lag) { return joined(Word{index_of(pair)}, lag.stored()); }

  [[nodiscard]] bool writes_on_loop(EdgeId edge) const {
    const auto [left, right] = graph_.edges[edge];
    return components_.of[graph_.automaton.source(edge)] == components_.of[graph_.automaton.target(edge)] &&
           !(machine_.output(left).empty() && machine_.output(right).empty());
  }

  // The source of one writing edge in each component that has any. It begins their loops_.
  std::vector<StateId> states_on_writing_loops() {
    std::vector<StateId> states;
    for (const EdgeId edge : graph_.automaton.edges()) {
      const StateId source = graph_.automaton.source(edge);
      if (writes_on_loop(edge) && loops_.emplace(components_.of[source], Path{edge}).second)
        states.push_back(source);
    }
    return states;
  }

  // The loop that starts with the component's writing edge. It is completed when first needed.
  const Path& loop_at(StateId start) {
    Path& loop = loops_.at(components_.of[start]);
    if (const StateId end = graph_.automaton.target(loop.back()); end != start) {
      const Path back = ShortestPaths::from(graph_.automaton, std::array{end}).path(start);
      loop.insert(loop.end(), back.begin(), back.end());
    }
    return loop;
  }

  std::optional<DivergingLoop> examine(Path path, Lag lag) {
    StateId end = graph_.automaton.target(path.back());
    for (std::size_t at = path.size(); at-- > 0;) {
      if (graph_.automaton.source(path[at]) == end)
        return witness(std::span(path).first(at), std::span(path).subspan(at));
    }
    for (const EdgeId edge : to_loop_.path(end)) {
      path.push_back(edge);
      lag.follow(machine_, graph_.edges[edge]);
      end = graph_.automaton.target(edge);
    }
    Lag after_loop = lag;
    for (const EdgeId edge : loop_at(end)) after_loop.follow(machine_, graph_.edges[edge]);
    return after_loop == lag ? std::nullopt : std::optional(witness(path, loop_at(end)));
  }

  [[nodiscard]] DivergingLoop witness(std::span<const EdgeId> prefix, std::span<const EdgeId> loop) const {
    const auto prefixes = unzip(edge_pairs(graph_, prefix));
    const auto loops = unzip(edge_pairs(graph_, loop));
    return {input_of(machine_, prefixes[0]),
            input_of(machine_, loops[0]),
            {output_of(machine_, prefixes[0]), output_of(machine_, prefixes[1])},
            {output_of(machine_, loops[0]), output_of(machine_, loops[1])}};
  }

  const Transducer& machine_;
  PairGraph graph_;
  Components components_;
  std::unordered_map<std::uint32_t, Path> loops_;  // by component
  ShortestPaths to_loop_;
  StateMap<bool> is_seen_;
  LazySearch<WordView, EdgeId> search_;  // a pair, and then its lag
};

}  // namespace

std::optional<DivergingLoop> find_diverging_loop(const Transducer& machine, const Limits& limits) {
  const Transducer useful = trim(literal_form(sample_epsilon(machine, limits), limits));
  if (useful.is_deterministic() || useful.is_automaton()) return std::nullopt;
  return TwinningTest(useful, limits).run();
}

std::string describe(const Transducer& machine, const DivergingLoop& witness) {
  const auto repeated = [](const Alphabet& alphabet, const Word& prefix, const Word& loop) {
    if (loop.empty()) return in_quotes(alphabet.spell(prefix));
    const std::string_view gap = prefix.empty() || alphabet.is_characters() ? "" : " ";
    return in_quotes(fmt::format("{}{}({})*", alphabet.spell(prefix), gap, alphabet.spell(loop)));
  };
  return fmt::format("along the loop in {} the output is either {} or {}, and only what follows can decide",
                     repeated(machine.input_alphabet(), witness.prefix, witness.loop),
                     repeated(machine.output_alphabet(), witness.prefix_outputs[0], witness.loop_outputs[0]),
                     repeated(machine.output_alphabet(), witness.prefix_outputs[1], witness.loop_outputs[1]));
}

}  // namespace codomata
