#include <ostream>

#include <codomata/core/files.hpp>

#include "commands/commands.hpp"
#include "core/src/strings.hpp"
#include "shell/code_argument.hpp"

namespace codomata::cli {
namespace {

Exit run_table(const Arguments& arguments) {
  RowRange range{.count = arguments.number("--count")};
  if (const auto text = arguments.text("--from")) {
    range.from = to_integer(*text);
    if (!range.from) throw InputError("--from must be an integer, not " + in_quotes(*text));
  }
  const auto codec = load_codec(arguments);
  const Table table = codec->rows(range, arguments.limits());
  OutputFile out(arguments.path("-o"));
  for (const std::string& directive : codec->directives()) out.stream() << "# " << directive << '\n';
  write_table(out.stream(), table);
  out.commit();
  // The notes of a plain table are hints of damage; those of other codes are about verdicts.
  if (dynamic_cast<const GraphCodec*>(codec.get()) != nullptr && codec->directives().empty()) {
    for (const std::string& hint : codec->notes()) tell(hint);
  }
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
