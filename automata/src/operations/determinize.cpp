#include <codomata/automata/determinize.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>

#include "sequential_construction.hpp"

namespace codomata {
namespace {

// It is equivalent if the machine is functional, and not functional otherwise.
Transducer trim_literal_form(const Transducer& machine, const Limits& limits) {
  return trim(literal_form(machine.is_automaton() ? machine : sample_epsilon(machine, limits), limits));
}

std::optional<SequentialObstacle> obstacle_in_pair_graph(const Transducer& machine, const Limits& limits) {
  if (auto ambiguity = find_two_outputs(machine, limits)) return std::move(*ambiguity);
  if (auto loop = find_diverging_loop(machine, limits)) return std::move(*loop);
  return std::nullopt;
}

}  // namespace

std::optional<SequentialObstacle> find_sequential_obstacle(const Transducer& machine, const Limits& limits) {
  if (machine.is_automaton()) return std::nullopt;
  const Transducer useful = trim_literal_form(machine, limits);
  if (useful.is_deterministic() || attempt_sequential(useful, Conflict::outputs, limits).machine)
    return std::nullopt;
  return obstacle_in_pair_graph(machine, limits);
}

Outcome<Transducer, SequentialObstacle> determinize(const Transducer& machine, const Limits& limits) {
  Transducer useful = trim_literal_form(machine, limits);
  if (useful.is_deterministic()) return useful;
  if (useful.has_addends()) throw InputError("a machine with addends cannot be determinized");
  if (useful.is_automaton()) return subset_construction(useful, limits).automaton;
  if (auto small = attempt_sequential(useful, Conflict::outputs, limits).machine) return std::move(*small);
  if (auto obstacle = obstacle_in_pair_graph(machine, limits)) return std::move(*obstacle);
  return construct_sequential(useful, limits);
}

std::string describe(const Transducer& machine, const SequentialObstacle& obstacle) {
  return std::visit([&](const auto& witness) { return describe(machine, witness); }, obstacle);
}

}  // namespace codomata
