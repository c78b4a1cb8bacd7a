#include <iostream>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/determinize.hpp>

int main() {
  using codomata::Alphabet, codomata::Letter, codomata::StateId, codomata::Transducer;

  // It writes an x or a y for each 0, as the letter after the zeros says.
  const Alphabet input = Alphabet::digits(3);
  codomata::TransducerBuilder builder(input, Alphabet::of_characters("xy"));
  const StateId end = builder.add_state();
  builder.set_final(end);
  for (const Letter guess : {0U, 1U}) {
    const StateId state = builder.add_state();
    builder.set_initial(state);
    builder.add_edge(state, state, Letter{0}, guess);
    builder.add_edge(state, end, guess + 1);
  }
  const Transducer machine = std::move(builder).build();

  const auto sequential = determinize(machine);
  if (!sequential) std::cout << describe(machine, sequential.witness()) << '\n';
}
