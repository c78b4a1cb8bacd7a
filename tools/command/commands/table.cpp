
#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

Exit run_table(const Arguments& arguments) {
  RowRange range{.count = arguments.number("--count")};
  if (const auto text = arguments.text("--from")) {
    range.from = to_integer(*text);
    if (!range.from) throw InputError("--from must be an integer, not " + in_quotes(*text));
  }
  const AnyCode code = given_code(arguments);
  const Codec& codec = code.codec();
  OutputFile out(arguments.path("-o"));
  write_rows(out.stream(), codec, range, code.limits());
  out.commit();
  // The notes of a plain table are hints of damage; those of other codes are about verdicts.
  if (codec.is_only_its_graph() && codec.directives().empty()) std::ranges::for_each(codec.notes(), tell);
  return Exit::yes;
}

}  // namespace

Command table_command() {
  return {
      "table",
      "Print a code as a table file",
      {"table 'regex:1*0[01]' --count 6", "table a=0,b=10,c=11 -o table.tsv"},
      code_parameters() +
          Parameters{{"--from", "N", "The first row, counted from 0; for an integer code, the first value"},
                     {"--count", "N", "How many rows: by default all of a table, and 20 of any other code"},
                     output_option()},
      run_table};
}

}  // namespace codomata::cli
