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

// A refusal has no report, and may rest on an assumption as much as a design does.
AnyEncoder telling_notes_on_failure(const Constraint& constraint, const std::invocable auto& design) {
  try {
    return design();
  } catch (const PropertyError&) {
    for (const std::string& note : constraint.notes()) tell(note);
    throw;
  }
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
  const AnyEncoder encoder =
      telling_notes_on_failure(constraint, [&] { return method.run(constraint, arguments, report); });
  report.verdict("verified", "verified", true, "it obeys the constraint, and every message decodes");
  // Word pairs bring their own letters, and forbidden words then take those.
  const Alphabet channel = EncoderCodec(encoder).channel();
  const bool is_reread = channel != constraint.channel() && !constraint.notes().empty();
  report.close_with(
      is_reread ? load_constraint_for(channel, constraint.name(), att_options(arguments), arguments.limits())
                      .notes()
                : constraint.notes());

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
