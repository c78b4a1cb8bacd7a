#include <ostream>

#include <fmt/format.h>

#include <codomata/codes/robust/bifix.hpp>
#include <codomata/core/files.hpp>

#include "commands/commands.hpp"
#include "core/src/strings.hpp"
#include "shell/budget_argument.hpp"
#include "shell/code_argument.hpp"
#include "shell/report.hpp"

namespace codomata::cli {
namespace {

std::vector<std::uint64_t> parse_word_counts(std::string_view text) {
  std::vector<std::uint64_t> counts;
  for (const std::string_view count : split(text, ','))
    counts.push_back(parse_unsigned(without_outer_spaces(count), "a count of --lengths"));
  return counts;
}

Exit run_bifix(const Arguments& arguments) {
  if (arguments.has("--lengths") == arguments.has("--degree"))
    throw InputError("give either --lengths or --degree; for weights, use 'codomata build bifix'");
  const std::uint64_t radix = arguments.number("--radix").value_or(2);
  std::vector<std::vector<std::string>> codes;
  std::optional<std::string> reason;
  if (const auto degree = arguments.number("--degree")) {
    codes = maximal_bifix_codes(*degree, radix, budget_of(arguments), arguments.limits());
  } else if (const auto found = bifix_code_with_lengths(parse_word_counts(*arguments.text("--lengths")),
                                                        radix, budget_of(arguments), arguments.limits())) {
    codes = {*found};
  } else {
    reason = describe(found.witness());
  }

  OutputFile out(arguments.path("-o"));
  if (arguments.has("--json")) {
    out.stream() << Json::object({{"count", codes.size()}, {"codes", codes}, {"reason", reason}}).text()
                 << '\n';
  } else if (reason) {
    throw PropertyError("no bifix code has these lengths: " + *reason);
  } else {
    for (const auto& words : codes) out.stream() << fmt::format("{}\n", fmt::join(words, ","));
  }
  out.commit();
  return reason ? Exit::no : Exit::yes;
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
