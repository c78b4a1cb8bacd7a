#include <codomata/automata/compose.hpp>
#include <codomata/automata/identity.hpp>
#include <codomata/automata/intersect.hpp>
#include <codomata/automata/project.hpp>

namespace codomata {

Automaton intersect(const Automaton& first, const Automaton& second, const Limits& limits) {
  return compose(identity(first), project(second, Side::input), limits);
}

}  // namespace codomata
