#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/project.hpp>

namespace codomata {

Automaton project(const Transducer& machine, Side side) {
  const Transducer reader = side == Side::input ? machine : invert(machine);
  TransducerBuilder builder = builder_with_ends(reader, reader.input_alphabet(), {});
  for (const EdgeId edge : reader.edges())
    builder.add_edge(reader.source(edge), reader.target(edge), reader.input(edge));
  return std::move(builder).build();
}

}  // namespace codomata
