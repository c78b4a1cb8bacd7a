#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

Exit run_robustness(const Arguments& arguments) {
  SimulationOptions simulation{.budget = budget_of(arguments)};
  simulation.trials = arguments.number("--trials").value_or(simulation.trials);
  simulation.seed = arguments.number("--seed").value_or(simulation.seed);
  const AnyCode code = given_code(arguments);
  print(robustness(code, {given_weights(arguments), arguments.number("--block"), simulation}), arguments);
  return Exit::yes;
}

}  // namespace

Command robustness_command() {
  return {"robustness",
          "Measure how a code survives errors: synchronization, distances and spread",
          {"robustness 01,10,110,111", "robustness table.tsv --weights weights.tsv --json"},
          code_parameters() +
              Parameters{{"--weights", "FILE", "How often each symbol is sent; by default radix^-length"},
                         decimal_mark_option(),
                         {"--block", "M", "Also estimate the length and SF'' for --frame blocks:M"},
                         {"--trials", "N", "Simulated errors of each kind; by default 10000"},
                         {"--seed", "N", "Of the simulation and the example; by default 1"},
                         budget_option(),
                         json_option()},
          run_robustness};
}

}  // namespace codomata::cli
