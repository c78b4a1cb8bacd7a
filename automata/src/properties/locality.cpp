#include <algorithm>
#include <map>

#include <fmt/core.h>

#include <codomata/automata/detail/common_future.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/locality.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// Collects the places where two paths disagree. A window must reach beyond the common past or the
// common future of each.
class WindowSearch {
 public:
  WindowSearch(const Transducer& machine, const Limits& limits)
      : machine_(machine),
        mirror_(reverse(project(machine, Side::input))),
        past_(mirror_, Merging::allowed, limits),
        future_(machine, Merging::allowed, limits) {}

  // Notes a disagreement on `middle`, between the pairs `left` and `right`.
  std::optional<EndlessDoubt> add(StatePair left, WordView middle, StatePair right) {
    const auto past = past_.length(left);
    const auto future = future_.length(right);
    if (past || future) {
      std::size_t& needed = anticipation_for_[past ? *past : endless];
      needed = std::max(needed, future ? *future + std::size_t{1} : endless);
      return std::nullopt;
    }
    const Lasso back = past_.lasso(left);
    const Lasso forth = future_.lasso(right);
    return EndlessDoubt{reversed(common_input(mirror_, back.loop)),
                        joined(joined(reversed(common_input(mirror_, back.stem)), middle),
                               common_input(machine_, forth.stem)),
                        common_input(machine_, forth.loop)};
  }

  [[nodiscard]] Window least() const {
    Window best{endless, endless};
    std::size_t anticipation = 0;  // for the disagreements that the memory does not settle
    const auto consider = [&](std::size_t memory) {
      if (memory + anticipation < best.memory + best.anticipation) best = {memory, anticipation};
    };
    for (const auto& [past, needed] : anticipation_for_) {
      consider(past + 1);
      anticipation = std::max(anticipation, needed);
    }
    consider(0);
    return best;
  }

 private:
  static constexpr std::size_t endless = SIZE_MAX / 4;

  const Transducer& machine_;
  Automaton mirror_;
  CommonFuture past_;
  CommonFuture future_;
  std::map<std::size_t, std::size_t, std::greater<>> anticipation_for_;  // by the length of the common past
};

// Looks for two loops with one input that disagree, from pairs that hold an initial state. All the
// loops of a code's decoder pass through its root, so there this finds one in about linear time.
std::optional<EndlessDoubt> find_disagreeing_loops(const Transducer& machine,
                                                   const std::predicate<EdgePair> auto& disagree,
                                                   const Limits& limits) {
  if (machine.initial_states().empty()) return std::nullopt;
  CommonFuture apart(machine, Merging::forbidden, limits);
  for (const StateId state : machine.states()) {
    const StatePair pair{machine.initial_states()[0], state};
    if (pair[0] == pair[1] || apart.length(pair)) continue;
    const PairPath loop = apart.lasso(pair).loop;
    if (std::ranges::none_of(loop, disagree)) break;
    const Word word = common_input(machine, loop);
    return EndlessDoubt{word, word, word};
  }
  return std::nullopt;
}

std::vector<Path> edges_by_input(const Transducer& machine, const Limits& limits) {
  WordSet inputs;
  std::vector<Path> groups;
  std::uint64_t pairs = 0;
  for (const EdgeId edge : machine.edges()) {
    const auto [index, is_new] = inputs.insert(machine.input(edge));
    if (is_new) groups.emplace_back();
    groups[index].push_back(edge);
    pairs += groups[index].size();
  }
  limits.check(Limit::edges, pairs, the_pair_graph);
  return groups;
}

// The memory of a deterministic machine that lacks no edge: the rounds it takes to merge all its states,
// if each round merges those with the same successors. None if that stalls, or is slow.
std::optional<std::size_t> memory_by_merging(const Transducer& machine) {
  const Letter letters = machine.input_alphabet().size();
  const bool is_complete = machine.edge_count() == std::uint64_t{machine.state_count()} * letters;
  if (!machine.is_literal() || !machine.is_deterministic() || !is_complete || letters == 0)
    return std::nullopt;
  constexpr std::uint64_t work_per_edge = 64;
  std::uint64_t work = 0;
  Word successors;
  for (const EdgeId edge : machine.edges()) successors.push_back(index_of(machine.target(edge)));
  std::size_t rounds = 0;
  for (; successors.size() > letters; ++rounds) {
    WordSet rows;
    Word classes;
    for (std::size_t at = 0; at < successors.size(); at += letters) {
      classes.push_back(rows.insert(WordView(successors).subspan(at, letters)).index);
    }
    work += successors.size();
    if (rows.size() == classes.size() || work > work_per_edge * machine.edge_count()) return std::nullopt;
    successors.clear();
    for (std::uint32_t row = 0; row < rows.size(); ++row) {
      for (const std::uint32_t state : rows[row]) successors.push_back(classes[state]);
    }
  }
  return rounds;
}

Transducer with_even_edges(const Transducer& machine, const Limits& limits) {
  return machine.block_length() ? machine : literal_form(machine, limits);
}

}  // namespace

Outcome<Window, EndlessDoubt> locality(const Transducer& machine, const Limits& limits) {
  const Transducer even = with_even_edges(machine, limits);
  if (const auto memory = memory_by_merging(even)) return Window{*memory, 0};
  const auto always = [](EdgePair) { return true; };
  if (auto witness = find_disagreeing_loops(even, always, limits)) return std::move(*witness);
  limits.check(Limit::states, std::uint64_t{even.state_count()} * even.state_count() / 2, the_pair_graph);
  WindowSearch search(even, limits);
  for (const StateId right : even.states()) {
    for (const StateId left : IdRange<StateId>(0, index_of(right))) {
      if (auto witness = search.add({left, right}, {}, {left, right})) return std::move(*witness);
    }
  }
  return search.least();
}

Outcome<Window, EndlessDoubt> sliding_window(const Transducer& machine, const Limits& limits) {
  const Transducer even = with_even_edges(machine, limits);
  const auto disagree = [&](EdgePair edges) {
    return !is_same_word(even.output(edges[0]), even.output(edges[1])) ||
           even.addend(edges[0]) != even.addend(edges[1]);
  };
  if (auto witness = find_disagreeing_loops(even, disagree, limits)) return std::move(*witness);
  WindowSearch search(even, limits);
  for (const Path& group : edges_by_input(even, limits)) {
    for (std::size_t right = 0; right < group.size(); ++right) {
      for (std::size_t left = 0; left < right; ++left) {
        const EdgePair edges{group[left], group[right]};
        if (!disagree(edges)) continue;
        auto witness = search.add(sources(even, edges), even.input(edges[0]), targets(even, edges));
        if (witness) return std::move(*witness);
      }
    }
  }
  return search.least();
}

std::string describe(const Transducer& machine, const EndlessDoubt& witness) {
  const auto spelled = [&](const Word& word) { return machine.input_alphabet().spell(word); };
  const bool is_periodic = witness.before == witness.middle && witness.middle == witness.after;
  const std::string text = is_periodic ? fmt::format("({})*", spelled(witness.middle))
                                       : fmt::format("({})* {} ({})*", spelled(witness.before),
                                                     spelled(witness.middle), spelled(witness.after));
  return fmt::format("any substring of {} can be read in two ways", in_quotes(text));
}

}  // namespace codomata
