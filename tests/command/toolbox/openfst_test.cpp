#include <sstream>

#include <doctest/doctest.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/trim.hpp>

#include "support/command.hpp"
#include "support/loose_machines.hpp"
#include "support/set_comparisons.hpp"

namespace codomata::testing {
namespace {

// Runs OpenFst's commands and ours on the same files.
class Peers {
 public:
  [[nodiscard]] std::string save(const std::string& name, const Transducer& machine, AttForm form) const {
    std::ostringstream text;
    write_att(text, machine, {.form = form});
    return scratch_.write(name, text.str());
  }

  // `steps` is a pipeline, in which `compile FILE` and `print` know the symbols.
  [[nodiscard]] Transducer theirs(const std::string& steps, AttForm form, const std::string& first,
                                  const std::string& second = "") const {
    const std::string script = R"(set -e -o pipefail
      options=("--isymbols=$0" "--osymbols=$0" "$3")
      compile() { fstcompile "${options[@]}" "$1"; }
      print() { fstprint "${options[@]}"; }
      )";
    const std::string flag = form == AttForm::acceptor ? "--acceptor=true" : "--acceptor=false";
    return machine_from(run_program({"bash", "-c", script + steps, symbols_, first, second, flag}));
  }

  [[nodiscard]] static Transducer ours(const std::vector<std::string>& words) {
    return machine_from(run_command(words));
  }

 private:
  static Transducer machine_from(const Finished& run) {
    REQUIRE_MESSAGE(run.status == 0, run.err);
    return read_att({"the result", run.out});
  }

  Scratch scratch_;
  std::string symbols_ = scratch_.write("symbols", "<eps> 0\na 1\nb 2\n");
};

Transducer useful_machine(std::mt19937& random, const LooseShape& shape) {
  while (true) {
    Transducer machine = trim(loose_machine(random, shape));
    if (machine.state_count() >= 3) return machine;
  }
}

}  // namespace

TEST_CASE("compose agrees with OpenFst") {
  const Peers peers;
  std::mt19937 random(1);
  SetComparisons same;
  for (int round = 0; round < 15; ++round) {
    const std::string first = peers.save("first", useful_machine(random, {}), AttForm::transducer);
    const std::string second =
        peers.save("second", useful_machine(random, {.edges = 10}), AttForm::transducer);
    const Transducer expected =
        peers.theirs(R"(compile "$2" | fstarcsort > "$2.fst"; compile "$1" | fstcompose - "$2.fst" | print)",
                     AttForm::transducer, first, second);
    CHECK(same(behaviour(Peers::ours({"fst", "compose", first, second}), 4, 5), behaviour(expected, 4, 5)));
  }
}

TEST_CASE("determinize and minimize agree with OpenFst on acceptors, to the number of states") {
  const Peers peers;
  std::mt19937 random(2);
  SetComparisons same;
  for (int round = 0; round < 10; ++round) {
    const Automaton machine =
        useful_machine(random, {.states = 10, .edges = 24, .outputs = "", .empty_inputs_in_ten = 1});
    const std::string file = peers.save("machine", machine, AttForm::acceptor);
    const std::string steps = R"(compile "$1" | fstrmepsilon | fstdeterminize)";
    for (const auto& [operation, more] :
         {std::pair("determinize", " | print"), {"minimize", " | fstminimize | print"}}) {
      const Automaton expected = peers.theirs(steps + more, AttForm::acceptor, file);
      const Automaton found = Peers::ours({"fst", operation, file});
      CHECK(same(behaviour(found, 8, 0), behaviour(expected, 8, 0)));
      CHECK(found.state_count() == expected.state_count());
    }
  }
}

TEST_CASE("determinize and minimize agree with OpenFst on transducers") {
  const Peers peers;
  std::mt19937 random(3);
  SetComparisons same;
  for (int round = 0; round < 12;) {
    const Transducer machine =
        useful_machine(random, {.states = 6, .edges = 8, .longest_output = 1, .empty_inputs_in_ten = 0});
    if (machine.is_deterministic() || find_sequential_obstacle(machine)) continue;  // OpenFst would not end
    ++round;
    const std::string file = peers.save("machine", machine, AttForm::transducer);
    const std::string steps = R"(compile "$1" | timeout 10 fstdeterminize)";
    for (const auto& [operation, more] :
         {std::pair("determinize", " | print"), {"minimize", " | fstminimize | print"}}) {
      const Transducer expected = peers.theirs(steps + more, AttForm::transducer, file);
      const Transducer found = Peers::ours({"fst", operation, file});
      CHECK(same(behaviour(found, 7, 20), behaviour(expected, 7, 20)));
      CHECK(!find_difference(found, expected));
    }
  }
}

TEST_CASE("fstcompile reads our text with the tables that we save, and we read its numbers") {
  const Scratch scratch;
  const std::string text = "0\t1\t\\x20\t#0\n0\t2\té\t<eps>\n1\n2\tInfinity\n";
  const std::string inputs = scratch.path("inputs");
  const std::string outputs = scratch.path("outputs");
  const Finished ours =
      run_command({"fst", "star", "--save-isymbols", inputs, "--save-osymbols", outputs}, text);
  const Finished compiled =
      run_program({"fstcompile", "--isymbols=" + inputs, "--osymbols=" + outputs}, ours.out);
  REQUIRE_MESSAGE(compiled.status == 0, compiled.err);
  const Finished numbers = run_program({"fstprint"}, compiled.out);
  CHECK(run_command({"fst", "apply", "-", "  ", "--numeric", "--isymbols", inputs, "--osymbols", outputs},
                    numbers.out)
            .out == "  \t#0 #0\n");
}

}  // namespace codomata::testing
