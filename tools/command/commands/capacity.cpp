#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

Exit run_capacity(const Arguments& arguments) {
  CapacityOptions options{.probabilities = arguments.has("--probabilities"), .limits = arguments.limits()};
  options.max_length = arguments.number("--max-length").value_or(options.max_length);
  print(capacity_report(given_constraint(arguments), options), arguments);
  return Exit::yes;
}

}  // namespace

Command capacity_command() {
  return {"capacity",
          "Give a constraint's capacity, and the rates worth trying",
          {"capacity rll:2,7", "capacity homopolymer:3+forbid:GAATTC --probabilities"},
          Parameters{constraint_parameter(),
                     {"--probabilities", "", "Also print the Markov chain that reaches the capacity"},
                     {"--max-length", "Q", "The longest codeword of the rates that it lists; by default 20"},
                     json_option()} +
              att_reading_parameters(),
          run_capacity};
}

}  // namespace codomata::cli
