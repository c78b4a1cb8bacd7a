#include <queue>
#include <tuple>

#include <fmt/format.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/constrained/violation.hpp>
#include <codomata/core/detail/strings.hpp>

#include "constraints/reading.hpp"

namespace codomata {
namespace {

// Follows letters of a channel through a constraint, from wherever they may have started.
class Watchdog {
 public:
  static constexpr StateId broken{UINT32_MAX};

  Watchdog(const Constraint& constraint, const Alphabet& channel, const Limits& limits) {
    const Automaton graph = ConstraintReading::for_channel(constraint, channel, limits).graph();
    TransducerBuilder builder(channel, Alphabet(), limits, "the constraint");
    builder.add_states(graph.state_count());
    for (const StateId state : graph.states()) {
      builder.set_initial(state);
      builder.set_final(state);
    }
    for (const EdgeId edge : graph.edges()) {
      const auto letter = channel.find(graph.input_alphabet().name(graph.input(edge)[0]));
      if (letter) builder.add_edge(graph.source(edge), graph.target(edge), *letter);
    }
    subsets_ = subset_construction(std::move(builder).build(), limits).automaton;
  }

  [[nodiscard]] StateId start() const { return subsets_.initial_states()[0]; }

  [[nodiscard]] StateId after(StateId state, Letter letter) const {
    if (state == broken) return broken;
    const auto edges = subsets_.edges_reading(state, letter);
    return edges.empty() ? broken : subsets_.target(edges[0]);
  }

  [[nodiscard]] std::size_t allowed_length(WordView word) const {
    std::size_t length = 0;
    for (StateId state = start(); length < word.size(); ++length) {
      state = after(state, word[length]);
      if (state == broken) break;
    }
    return length;
  }

  // Precondition: the constraint does not allow `word`.
  [[nodiscard]] WordView first_forbidden(WordView word) const {
    word = word.first(allowed_length(word) + 1);
    std::size_t allowed = 0;  // the length of a suffix that is allowed
    while (word.size() > allowed + 1) {
      const WordView suffix = word.last((allowed + word.size()) / 2);
      if (allowed_length(suffix) == suffix.size()) {
        allowed = suffix.size();
      } else {
        word = suffix;
      }
    }
    return word;
  }

 private:
  Automaton subsets_;
};

// Dijkstra's search of the product, which it builds only as far as it goes.
std::optional<Path> find_breaking_path(const Transducer& decoder, const Watchdog& watchdog,
                                       const Limits& limits) {
  constexpr std::uint32_t no_parent = UINT32_MAX;
  struct Step {
    std::pair<std::uint64_t, std::uint64_t> cost;  // symbols, then letters
    std::uint32_t parent;
    EdgeId edge;
    StateId state;
    StateId watched;

    bool operator>(const Step& other) const {
      return std::tie(cost.first, cost.second, parent, edge) >
             std::tie(other.cost.first, other.cost.second, other.parent, other.edge);
    }
  };
  std::priority_queue<Step, std::vector<Step>, std::greater<>> open;
  for (const StateId state : decoder.initial_states())
    open.push({{}, no_parent, {}, state, watchdog.start()});
  WordSet settled;
  std::vector<std::pair<std::uint32_t, EdgeId>> links;
  while (!open.empty()) {
    const Step step = open.top();
    open.pop();
    const auto [node, is_new] = settled.insert(std::array{index_of(step.state), index_of(step.watched)});
    if (!is_new) continue;
    limits.check(Limit::states, settled.size() + open.size(), "the product of the code and the constraint");
    links.emplace_back(step.parent, step.edge);
    if (step.watched == Watchdog::broken && decoder.is_final(step.state)) {
      Path path;
      for (auto link = links[node]; link.first != no_parent; link = links[link.first])
        path.push_back(link.second);
      return Path(path.rbegin(), path.rend());
    }
    for (const EdgeId edge : decoder.edges_from(step.state)) {
      open.push({{step.cost.first + decoder.output(edge).size(), step.cost.second + 1},
                 node,
                 edge,
                 decoder.target(edge),
                 watchdog.after(step.watched, decoder.input(edge)[0])});
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Violation> find_violation(const Code& code, const Constraint& constraint,
                                        const Limits& limits) {
  const Watchdog watchdog(constraint, code.channel(), limits);
  const auto path = find_breaking_path(code.decoder_graph(), watchdog, limits);
  if (!path) return std::nullopt;
  const Word letters = input_of(code.decoder_graph(), *path);
  return Violation{code.parse_along(*path), code.channel().spell(letters),
                   code.channel().spell(watchdog.first_forbidden(letters))};
}

std::optional<Violation> find_violation(const EnumerativeEncoder& encoder, const Constraint& constraint,
                                        const Limits& limits) {
  const Automaton& graph = encoder.graph();
  const Watchdog watchdog(constraint, graph.input_alphabet(), limits);
  const auto path = find_breaking_path(graph, watchdog, limits);
  if (!path) return std::nullopt;
  const Word letters = input_of(graph, *path);
  const std::string text = graph.input_alphabet().spell(letters);
  return Violation{{{text}, {text}}, text, graph.input_alphabet().spell(watchdog.first_forbidden(letters))};
}

std::string describe(const Violation& violation) {
  const auto spaced = [](const std::vector<std::string>& words) {
    return in_quotes(fmt::format("{}", fmt::join(words, " ")));
  };
  return fmt::format("{} gives {}, which holds {}", spaced(violation.message.symbols),
                     spaced(violation.message.codewords), in_quotes(violation.forbidden));
}

}  // namespace codomata
