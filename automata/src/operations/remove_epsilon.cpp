#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/core/strings.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {
namespace {

class EpsilonRemoval {
 public:
  EpsilonRemoval(const Transducer& machine, const Limits& limits)
      : machine_(machine),
        limits_(limits),
        to_final_(ShortestPaths::to(machine, machine.final_states())),
        from_initial_(ShortestPaths::from(machine, machine.initial_states())),
        builder_(builder_like(machine, limits, "the machine without empty inputs")),
        twins_(machine.state_count()) {}

  Transducer run() && {
    refuse_writing_loops();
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
  [[nodiscard]] bool is_useful(EdgeId edge) const {
    return from_initial_.reaches(machine_.source(edge)) && to_final_.reaches(machine_.target(edge));
  }

  void refuse_writing_loops() const {
    TransducerBuilder builder = builder_like(machine_, no_limits);
    builder.add_states(machine_.state_count());
    for (const EdgeId edge : machine_.edges()) {
      if (!machine_.input(edge).empty() || !is_useful(edge)) continue;
      if (machine_.addend(edge) != 0) throw InputError("an edge with an addend must read a letter");
      builder.copy_edge(machine_.source(edge), machine_.target(edge), machine_, edge);
    }
    const Transducer silent = std::move(builder).build();
    const Components components = strong_components(silent);
    for (const EdgeId edge : silent.edges()) {
      const bool is_on_loop = components.of[silent.source(edge)] == components.of[silent.target(edge)];
      if (is_on_loop && !silent.output(edge).empty()) {
        throw PropertyError(fmt::format(
            "a loop through state {} reads nothing but writes {}, so one input has "
            "endlessly many outputs",
            index_of(silent.source(edge)), in_quotes(silent.output_alphabet().spell(silent.output(edge)))));
      }
    }
  }

  // The states where a path can be before its first letter or right after one. No others stay in use.
  [[nodiscard]] std::vector<StateId> entry_states() const {
    std::vector<StateId> entries(machine_.initial_states().begin(), machine_.initial_states().end());
    for (const EdgeId edge : machine_.edges()) {
      if (!machine_.input(edge).empty() && is_useful(edge)) entries.push_back(machine_.target(edge));
    }
    std::sort(entries.begin(), entries.end());
    entries.erase(std::unique(entries.begin(), entries.end()), entries.end());
    return entries;
  }

  // Each word of the result is a state that silent edges reach, and then what they write on the way.
  WordSet closure(StateId state) {
    WordSet walks;
    walks.insert(Word{index_of(state)});
    for (std::uint32_t at = 0; at < walks.size(); ++at) {
      for (const EdgeId edge : machine_.edges_reading(state_at(walks[at][0]), WordView{})) {
        if (!is_useful(edge)) continue;
        Word walk = joined(walks[at], machine_.output(edge));
        walk[0] = index_of(machine_.target(edge));
        walks.insert(walk);
        work_ += walk.size() * sizeof(Letter);
        limits_.check(Limit::memory, work_, "removing the edges that read nothing");
      }
    }
    return walks;
  }

  // A state has one final output. Each further one goes to a twin of the state that has no edges.
  void add_endings(StateId state) {
    const WordSet walks = closure(state);
    WordSet endings;
    for (std::uint32_t at = 0; at < walks.size(); ++at) {
      const StateId end = state_at(walks[at][0]);
      if (!machine_.is_final(end)) continue;
      const Word output = joined(walks[at].subspan(1), machine_.final_output(end));
      const auto [index, is_new] = endings.insert(output);
      if (!is_new) continue;
      if (index > 0) twins_[state].push_back(builder_.add_state());
      builder_.set_final(index == 0 ? state : twins_[state].back(), output);
    }
  }

  void add_edges(StateId state) {
    const WordSet walks = closure(state);
    for (std::uint32_t at = 0; at < walks.size(); ++at) {
      for (const EdgeId edge : machine_.edges_from(state_at(walks[at][0]))) {
        if (machine_.input(edge).empty() || !is_useful(edge)) continue;
        const Word output = joined(walks[at].subspan(1), machine_.output(edge));
        const auto add = [&](StateId target) {
          builder_.add_edge(state, target, machine_.input(edge), output, machine_.addend(edge));
        };
        add(machine_.target(edge));
        std::ranges::for_each(twins_[machine_.target(edge)], add);
      }
    }
  }

  const Transducer& machine_;
  const Limits& limits_;
  ShortestPaths to_final_;
  ShortestPaths from_initial_;
  TransducerBuilder builder_;
  StateMap<std::vector<StateId>> twins_;
  std::uint64_t work_ = 0;
};

}  // namespace

Transducer remove_epsilon(const Transducer& machine, const Limits& limits) {
  const auto reads_nothing = [&](EdgeId edge) { return machine.input(edge).empty(); };
  if (machine.block_length() || std::ranges::none_of(machine.edges(), reads_nothing)) return machine;
  return EpsilonRemoval(machine, limits).run();
}

}  // namespace codomata
