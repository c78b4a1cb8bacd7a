#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/invert.hpp>

namespace codomata {

Transducer invert(const Transducer& machine) {
  const Transducer edges = without_final_outputs(machine);
  TransducerBuilder builder = builder_with_ends(edges, edges.output_alphabet(), edges.input_alphabet());
  for (const EdgeId edge : edges.edges()) {
    builder.add_edge(edges.source(edge), edges.target(edge), edges.output(edge), edges.input(edge),
                     edges.addend(edge));
  }
  return std::move(builder).build();
}

}  // namespace codomata
