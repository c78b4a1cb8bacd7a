#include <algorithm>
#include <cstdio>

#include <fmt/core.h>

#include <codomata/constrained/load_constraint.hpp>
#include <codomata/core/files.hpp>

#include "commands/commands.hpp"
#include "shell/att_arguments.hpp"
#include "shell/code_argument.hpp"
#include "shell/constraint_arguments.hpp"
#include "shell/design_methods.hpp"

namespace codomata::cli {
namespace {

std::vector<std::string> design_method_names() {
  std::vector<std::string> names;
  for (const DesignMethod& method : design_methods()) names.emplace_back(method.name);
  return names;
}

Exit run_design(const Arguments& arguments) {
  const Constraint constraint =
      load_constraint_with(att_options(arguments), arguments.text("CONSTRAINT").value(), arguments.limits());
  const std::string name = arguments.text("--method").value_or(design_method_names().front());
  const DesignMethod& method = *std::ranges::find(design_methods(), name, &DesignMethod::name);
  if (arguments.has("--pairs") && name != "pairs") throw InputError("--pairs goes with --method pairs");
  if (!method.takes_budget)
    arguments.refuse({"--budget", "--enough"}, "is for the methods splitting, block and principal");
  OutputFile out(arguments.path("-o"));  // a bad path fails before the search

  Report report;
  report.put("constraint", constraint.name());
  report.put("method", method.name);
  report.row("constraint", abridged(constraint.name()));
  const AnyEncoder encoder = method.run(constraint, arguments, report);
  report.verdict("verified", "verified", true, "it obeys the constraint, and every message decodes");

  // Standard output holds one thing: the encoder for a pipe, or else the report.
  const bool is_written = arguments.has("-o") || !(arguments.has("--json") || out.is_terminal());
  if (is_written) write_encoder(out.stream(), encoder);
  out.commit();
  if (!is_written) report.paragraph("Add -o FILE to keep the encoder.");
  if (is_written && arguments.path("-o") == "-") {
    fmt::print(stderr, "{}", report.text(arguments));
  } else {
    report.print(arguments);
  }
  return Exit::yes;
}

}  // namespace

Command design_command() {
  return {
      "design",
      "Design and verify an encoder for a constrained channel",
      {"design rll:2,7 --rate 1:2 -o encoder.json", "design rll:0,3 --rate 8:9 --method block --json"},
      Parameters{constraint_parameter()} + search_parameters() +
          Parameters{{"--method", "METHOD", "By default splitting; 'codomata list' describes them",
                      design_method_names()},
                     {"--pairs", "TABLE", "For --method pairs: each word of data bits with its channel word"},
                     output_option(),
                     json_option()} +
          att_reading_parameters(),
      run_design};
}

}  // namespace codomata::cli
