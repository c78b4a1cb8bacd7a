#include <ostream>
#include <unordered_set>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/core/strings.hpp>

#include "fields.hpp"

namespace codomata {

SymbolTable read_symbol_table(const Text& text) {
  SymbolTable table;
  std::unordered_set<std::string_view> fields;
  for (AttLines lines(text); lines.next();) {
    const auto number = lines.fields().size() == 2 ? to_unsigned(lines.fields()[1]) : std::nullopt;
    if (!number && lines.is_comment()) continue;  // "#0 7" is a symbol
    if (!number) throw lines.error("a line of a symbol table is NAME NUMBER");
    const std::string_view field = lines.fields()[0];
    if (!fields.insert(field).second) throw lines.error(fmt::format("{} is named twice", in_quotes(field)));
    if (!table.emplace(*number, name_in_field(field)).second) {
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
    const bool is_epsilon = number == 0 && is_epsilon_field(name);
    out << fmt::format("{}\t{}\n", is_epsilon ? name : field_for_name(name), number);
  }
}

}  // namespace codomata
