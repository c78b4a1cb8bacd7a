#include <ostream>
#include <unordered_set>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/detail/att_lines.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

std::string symbol_table_field(std::uint64_t number, const std::string& name) {
  return number == 0 && is_epsilon_field(name) ? name : field_for_name(name);
}

// Before a tab, a name may have spaces inside it, or be one.
std::vector<std::string_view> name_and_number(const AttLines& lines) {
  const auto cells = split(lines.whole_line(), '\t');
  if (lines.fields().size() == 2 || cells.size() != 2 || lines.is_comment() || cells[0].empty())
    return lines.fields();
  const std::string_view name = without_outer_spaces(cells[0]);
  return {name.empty() ? " " : name, without_outer_spaces(cells[1])};
}

}  // namespace

SymbolTable read_symbol_table(const Text& text) {
  SymbolTable table;
  std::unordered_set<std::string> fields;  // as typed and as we write them, since escapes give a name several
  for (AttLines lines({&text}); lines.next();) {
    const auto pair = name_and_number(lines);
    const auto number = pair.size() == 2 ? to_unsigned(pair[1]) : std::nullopt;
    if (!number && lines.is_comment()) continue;  // "#0 7" is a symbol
    if (!number) throw lines.error("a line of a symbol table is NAME NUMBER");
    const std::string_view field = pair[0];
    const std::string name = name_in_field(field);
    const std::string written = symbol_table_field(*number, name);
    if (!fields.emplace(field).second || (written != field && !fields.insert(written).second))
      throw lines.error(fmt::format("{} is named twice", in_quotes(field)));
    if (!table.emplace(*number, name).second) {
      throw lines.error(fmt::format("the number {} is given twice", *number));
    }
  }
  return table;
}

SymbolTable symbol_table(const Alphabet& alphabet) {
  SymbolTable table{{0, std::string(att_epsilon)}};
  for (const std::string& name : alphabet.names()) table.emplace_hint(table.end(), table.size(), name);
  return table;
}

void write_symbol_table(std::ostream& out, const SymbolTable& table) {
  for (const auto& [number, name] : table) {
    if (name.starts_with("\xef\xbb\xbf")) out << ' ';  // or it could be taken for a byte-order mark
    out << fmt::format("{}\t{}\n", symbol_table_field(number, name), number);
  }
}

}  // namespace codomata
