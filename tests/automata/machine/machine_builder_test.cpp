#include <doctest/doctest.h>

#include <codomata/automata/machine_builder.hpp>

#include "support/brute_force.hpp"

namespace codomata::testing {

TEST_CASE("a machine built by names has its letters in the order first named") {
  const Transducer machine = MachineBuilder()
                                 .set_initial(0)
                                 .add_edge(0, 1, "b", {"yes", "no"})
                                 .add_edge(1, 3, {"a", "b"})
                                 .add_edge(0, 3, "", "no")
                                 .set_final(3, "end")
                                 .build();
  CHECK(machine.state_count() == 4);
  CHECK(machine.input_alphabet() == Alphabet::of_characters("ba"));
  CHECK(machine.output_alphabet() == Alphabet({"yes", "no", "end"}));
  CHECK(relation_up_to(machine, 5) == Relation{{Word{}, Word{1, 2}}, {Word{0, 1, 0}, Word{0, 1, 2}}});
}

TEST_CASE("a machine built by names keeps to the limits, and each letter needs a name") {
  CHECK(MachineBuilder().build().state_count() == 0);
  CHECK_THROWS_AS((void)MachineBuilder().set_final(UINT32_MAX).build(), LimitError);
  CHECK_THROWS_AS((void)MachineBuilder().add_edge(0, 0, "a").add_edge(0, 0, "b").build({.edges = 1}),
                  LimitError);
  CHECK_THROWS_AS((void)MachineBuilder().add_edge(0, 0, {"a", ""}).build(), InputError);
}

}  // namespace codomata::testing
