#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

Exit run_check(const Arguments& arguments) {
  const AnyCode code = given_code(arguments);
  CheckOptions options{.weights = given_weights(arguments),
                       .circular = arguments.has("--circular"),
                       .explain = arguments.has("--explain"),
                       .decoder_states = arguments.has("--source"),
                       .att = att_options(arguments)};
  if (const auto constraint = arguments.text("--constraint"))
    options.constraint = load_constraint_for(code.codec().channel(), *constraint, options.att, code.limits());
  const CheckReport report = check(code, options);
  print(report, arguments);
  return report.is_valid() ? Exit::yes : Exit::no;
}

}  // namespace

Command check_command() {
  return {
      "check",
      "Prove or refute that a code can be decoded, with witnesses",
      {"check 0,01,10 --explain", "check table.tsv --weights weights.tsv --json", "check 'regex:1*0[01][01]'",
       "check franaszek --constraint rll:2,7", "check A=0,B=1,C=01 --source forbid:AB"},
      code_parameters() +
          Parameters{{"--constraint", "CONSTRAINT",
                      "Also prove that all it sends obeys this; by default an encoder's own"},
                     {"--circular", "", "Also test whether a message around a circle has only one parse"},
                     {"--weights", "FILE", "Also give entropy, average length, variance and redundancy"},
                     decimal_mark_option(),
                     {"--explain", "", "Print the Sardinas-Patterson sets round by round"},
                     json_option()},
      run_check};
}

}  // namespace codomata::cli
