#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// Those of remove_empty_inputs(), remove_epsilon() and sample_epsilon().
enum class Removal { exact, idle, sampled };

bool is_removed(const Transducer& machine, EdgeId edge, Removal removal) {
  return machine.input(edge).empty() && (removal != Removal::idle || machine.output(edge).empty());
}

class EpsilonRemoval {
 public:
  EpsilonRemoval(const Transducer& machine, Removal removal, const Limits& limits)
      : machine_(machine),
        removal_(removal),
        limits_(limits),
        is_useful_(useful_states(machine)),
        builder_(builder_like(machine, limits, "the machine without empty inputs")),
        twins_(machine.state_count()) {}

  Transducer run() && {
    refuse_addends();
    if (removal_ == Removal::exact && !machine_.is_automaton()) refuse_writing_loops();
    builder_.add_states(machine_.state_count());
    const std::vector<StateId> entries = entry_states();
    for (const StateId state : entries) add_endings(state);
    for (const StateId state : entries) add_edges(state);
    for (const StateId state : machine_.initial_states()) {
      builder_.set_initial(state);
      for (const StateId twin : twins_[state]) builder_.set_initial(twin);
    }
    return std::move(builder_).build();
  }

 private:
  struct Walk {
    StateId end;
    Word output;
  };

  [[nodiscard]] bool is_useful(EdgeId edge) const {
    return is_useful_[machine_.source(edge)] && is_useful_[machine_.target(edge)];
  }

  void refuse_addends() const {
    for (const EdgeId edge : machine_.edges()) {
      if (machine_.addend(edge) == 0 || !machine_.input(edge).empty() || !is_useful(edge)) continue;
      throw InputError("an edge with an addend must read a letter");
    }
  }

  void refuse_writing_loops() const {
    TransducerBuilder builder = builder_like(machine_, no_limits);
    builder.add_states(machine_.state_count());
    for (const EdgeId edge : machine_.edges()) {
      if (!machine_.input(edge).empty() || !is_useful(edge)) continue;
      builder.copy_edge(machine_.source(edge), machine_.target(edge), machine_, edge);
    }
    const Transducer silent = std::move(builder).build();
    const Components components = strong_components(silent);
    for (const EdgeId edge : silent.edges()) {
      const bool is_on_loop = components.of[silent.source(edge)] == components.of[silent.target(edge)];
      if (is_on_loop && !silent.output(edge).empty()) {
        throw PropertyError(fmt::format(
            "a loop through state {} has an epsilon input but writes {}, so one input has endlessly many "
            "outputs",
            index_of(silent.source(edge)), in_quotes(silent.output_alphabet().spell(silent.output(edge)))));
      }
    }
  }

  // The states where a path can be before its first letter or right after one. No others stay in use.
  [[nodiscard]] std::vector<StateId> entry_states() const {
    std::vector<StateId> entries(machine_.initial_states().begin(), machine_.initial_states().end());
    for (const EdgeId edge : machine_.edges()) {
      if (!is_removed(machine_, edge, removal_) && is_useful(edge)) entries.push_back(machine_.target(edge));
    }
    std::sort(entries.begin(), entries.end());
    entries.erase(std::unique(entries.begin(), entries.end()), entries.end());
    return entries;
  }

  // The ways to go from `state` by edges that are to be removed.
  std::vector<Walk> closure(StateId state) {
    std::vector<Walk> walks{{state, {}}};  // one for each node of the search
    if (machine_.edges_reading(state, WordView{}).empty()) return walks;
    constexpr std::string_view what = "removing the edges with epsilon inputs";
    LazySearch<WordView> search(no_limits, what);
    // A sample keeps the first way to a state, one more with its output, and one with another.
    const auto is_kept = [&](const Walk& walk) {
      const Letter end = index_of(walk.end);
      if (removal_ != Removal::sampled) return search.reach(joined(Word{end}, walk.output)).is_new;
      const auto [first, is_new] = search.reach(std::array{end});
      return is_new || search.reach(std::array{end, walks[first].output == walk.output ? 0U : 1U}).is_new;
    };
    is_kept(walks[0]);
    while (search.next()) {
      for (const EdgeId edge : machine_.edges_reading(walks[search.current()].end, WordView{})) {
        if (!is_useful(edge) || !is_removed(machine_, edge, removal_)) continue;
        Walk walk{machine_.target(edge), joined(walks[search.current()].output, machine_.output(edge))};
        limits_.check(Limit::memory, work_ += (walk.output.size() + 1) * sizeof(Letter), what);
        if (is_kept(walk)) walks.push_back(std::move(walk));
      }
    }
    return walks;
  }

  // A state has one final output. Each further one goes to a twin of the state that has no edges.
  void add_endings(StateId state) {
    std::vector<Word> endings;
    for (const auto& [end, output] : closure(state)) {
      if (machine_.is_final(end)) endings.push_back(joined(output, machine_.final_output(end)));
    }
    std::sort(endings.begin(), endings.end());
    if (removal_ != Removal::sampled) {
      endings.erase(std::unique(endings.begin(), endings.end()), endings.end());
    } else if (endings.size() > 2) {
      endings.erase(endings.begin() + 1, endings.end() - 1);
    }
    for (std::size_t at = 0; at < endings.size(); ++at) {
      if (at > 0) twins_[state].push_back(builder_.add_state());
      builder_.set_final(at == 0 ? state : twins_[state].back(), endings[at]);
    }
  }

  void add_edges(StateId state) {
    for (const auto& [end, written] : closure(state)) {
      for (const EdgeId edge : machine_.edges_from(end)) {
        if (is_removed(machine_, edge, removal_) || !is_useful(edge)) continue;
        const Word output = joined(written, machine_.output(edge));
        const auto add = [&](StateId target) {
          builder_.add_edge(state, target, machine_.input(edge), output, machine_.addend(edge));
        };
        add(machine_.target(edge));
        std::ranges::for_each(twins_[machine_.target(edge)], add);
      }
    }
  }

  const Transducer& machine_;
  Removal removal_;
  const Limits& limits_;
  StateMap<bool> is_useful_;
  TransducerBuilder builder_;
  StateMap<std::vector<StateId>> twins_;
  std::uint64_t work_ = 0;
};

Transducer without_empty_edges(const Transducer& machine, Removal removal, const Limits& limits) {
  const auto goes = [&](EdgeId edge) { return is_removed(machine, edge, removal); };
  if (machine.block_length() || std::ranges::none_of(machine.edges(), goes)) return machine;
  return EpsilonRemoval(machine, removal, limits).run();
}

}  // namespace

Transducer remove_empty_inputs(const Transducer& machine, const Limits& limits) {
  return without_empty_edges(machine, Removal::exact, limits);
}

Transducer remove_epsilon(const Transducer& machine, const Limits& limits) {
  return trim(without_empty_edges(machine, Removal::idle, limits));
}

Transducer sample_epsilon(const Transducer& machine, const Limits& limits) {
  return without_empty_edges(machine, Removal::sampled, limits);
}

}  // namespace codomata
