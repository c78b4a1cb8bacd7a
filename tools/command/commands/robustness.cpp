#include "commands/commands.hpp"
#include "shell/budget_argument.hpp"
#include "shell/code_argument.hpp"
#include "shell/robustness_report.hpp"
#include "shell/weights_argument.hpp"

namespace codomata::cli {
namespace {

SimulationOptions simulation_options(const Arguments& arguments) {
  SimulationOptions options{.budget = budget_of(arguments)};
  options.trials = arguments.number("--trials").value_or(options.trials);
  options.seed = arguments.number("--seed").value_or(options.seed);
  if (options.trials == 0) throw InputError("--trials must be at least 1");
  return options;
}

Exit run_robustness(const Arguments& arguments) {
  const Limits limits = arguments.limits();
  const SimulationOptions simulation = simulation_options(arguments);
  const auto codec = load_codec(arguments);
  const std::optional<Weights> weights = given_weights(arguments);
  RobustnessReport parts(codec->code(), budget_of(arguments), limits);
  parts.add_synchronization();
  parts.add_distances();
  parts.add_series();
  parts.add_damage(*codec, weights, arguments.number("--block"), simulation);
  parts.report().close_with(notes_on(*codec, weights));
  parts.report().print(arguments);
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
