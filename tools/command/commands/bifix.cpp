#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

BifixReport find_bifix_codes(const Arguments& arguments) {
  const std::uint64_t radix = arguments.number("--radix").value_or(2);
  if (const auto degree = arguments.number("--degree"))
    return {maximal_bifix_codes(*degree, radix, budget_of(arguments), arguments.limits())};
  const std::string lengths = arguments.text("--lengths").value();
  std::vector<std::uint64_t> counts;
  for (const std::string_view count : split(lengths, ','))
    counts.push_back(parse_unsigned(without_outer_spaces(count), "a count of --lengths"));
  const auto found = bifix_code_with_lengths(counts, radix, budget_of(arguments), arguments.limits());
  return found ? BifixReport{{*found}} : BifixReport{{}, found.witness()};
}

Exit run_bifix(const Arguments& arguments) {
  if (arguments.has("--lengths") == arguments.has("--degree"))
    throw InputError("give either --lengths or --degree; for weights, use 'codomata build bifix'");
  const BifixReport report = find_bifix_codes(arguments);
  if (report.witness && !arguments.has("--json"))
    throw PropertyError(std::string(without_outer_spaces(to_text(report))));
  print(report, arguments, arguments.path("-o"));
  return report.witness ? Exit::no : Exit::yes;
}

}  // namespace

Command bifix_command() {
  return {"bifix",
          "Find a bifix code with given lengths, or list the maximal ones of a degree",
          {"bifix --lengths 0,1,3,3,2", "bifix --degree 4"},
          {{"--lengths", "COUNTS", "How many words have length 1, 2, 3 and so on"},
           {"--degree", "D", "List every finite maximal bifix code of this degree, one on each line"},
           {"--radix", "R", "The channel's letters, from 2 to 36; by default 2"},
           budget_option(),
           json_option(),
           output_option()},
          run_bifix};
}

}  // namespace codomata::cli
