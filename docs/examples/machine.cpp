// Builds a small transducer, and asks the generic algorithms about it.
#include <iostream>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  // It writes an x or a y for each a, as the last letter says.
  MachineBuilder builder;
  builder.set_initial(0).add_edge(0, 0, "a", "x").add_edge(0, 2, "b");
  builder.set_initial(1).add_edge(1, 1, "a", "y").add_edge(1, 2, "c");
  const Transducer machine = builder.set_final(2).build();
  std::cout << to_text(decide(MachineProperty::sequential, machine));

  // Backwards, the first letter settles it.
  write_att(std::cout, minimize(*determinize(reverse(machine))));
}
