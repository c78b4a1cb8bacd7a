#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

Exit run_lengths(const Arguments& arguments) {
  const AnyCode code(integer_code(arguments.text("CODE").value(), arguments.limits()), {},
                     arguments.limits());
  print(lengths_report(code, arguments.number("--max-length")), arguments);
  return Exit::yes;
}

}  // namespace

Command lengths_command() {
  return {"lengths",
          "Show an integer code's lengths, and the probabilities that they imply",
          {"lengths fibonacci", "lengths zeta:3 --max-length 40 --json"},
          {{"CODE", "", "A built-in integer code"},
           {"--max-length", "L", "The longest words to count"},
           json_option()},
          run_lengths};
}

}  // namespace codomata::cli
