#include <map>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

#include "table_files.hpp"

namespace codomata {
namespace {

constexpr std::string_view separator_key = "phrase separator";
constexpr std::string_view end_key = "end of message";
constexpr std::string_view bytes_key = "bytes are read as";

// A mark that occurs in no symbol. Its first character occurs nowhere else in it, so it cannot overlap
// itself, or a symbol beside it.
std::string unused_separator(const Alphabet& symbols) {
  const auto is_unused = [&](std::string_view mark) {
    return std::ranges::all_of(symbols.names(),
                               [&](const std::string& name) { return name.find(mark) == std::string::npos; });
  };
  for (const char* mark : {"+", "|", "/", "·"}) {
    if (is_unused(mark)) return mark;
  }
  std::string mark = "<>";
  while (!is_unused(mark)) mark += '>';
  return mark;
}

std::vector<std::string_view> split_at_mark(std::string_view text, std::string_view mark) {
  std::vector<std::string_view> parts;
  for (std::size_t at = text.find(mark); at != std::string_view::npos; at = text.find(mark)) {
    parts.push_back(text.substr(0, at));
    text.remove_prefix(at + mark.size());
  }
  parts.push_back(text);
  return parts;
}

std::optional<std::string> declared_mark(const Text& text, std::string_view key) {
  const auto directive = find_directive(text, key);
  if (!directive) return std::nullopt;
  if (directive->value.empty()) {
    throw error_at(
        text, directive->line,
        fmt::format("'{}' needs a mark such as + or $, and no space, comma, semicolon or quote", key));
  }
  return directive->value;
}

// Symbols are numbered in dictionary order, so the order of the rows does not matter.
PhraseCode phrases_of(const Table& table, std::string_view separator, const std::optional<std::string>& end,
                      bool reads_bits) {
  std::map<std::string_view, Letter> letters;
  if (reads_bits) letters = {{"0", 0}, {"1", 0}};
  for (const TableRow& row : table) {
    for (const std::string_view name : split_at_mark(row.symbol, separator)) {
      if (name != end && !name.empty()) letters.try_emplace(name);
    }
  }
  std::vector<std::string> names;
  for (auto& [name, letter] : letters) {
    letter = static_cast<Letter>(names.size());
    names.emplace_back(name);
  }
  if (reads_bits && names.size() != 2)
    throw InputError("bytes are read as bits, so the symbols must be 0 and 1");

  PhraseCode code{.symbols = Alphabet(std::move(names)), .rows = {}, .reads_bits = reads_bits};
  for (const TableRow& row : table) {
    std::vector<std::string_view> parts = split_at_mark(row.symbol, separator);
    const bool is_tail = parts.size() > 1 && parts.back() == end;
    if (is_tail) parts.pop_back();
    Word phrase;
    for (const std::string_view name : parts) {
      if (name.empty() || name == end) {
        throw InputError(fmt::format(
            "the phrase {} {}", in_quotes(row.symbol),
            name.empty() ? "has an empty symbol" : "may have the end mark only after its symbols"));
      }
      phrase.push_back(letters.at(name));
    }
    (is_tail ? code.tails : code.rows).push_back({std::move(phrase), row.codeword});
  }
  return code;
}

}  // namespace

BuiltCode table_file_of(const PhraseCode& code) {
  const std::string separator = unused_separator(code.symbols);
  std::string end = "$";
  while (code.symbols.find(end)) end += '$';
  const auto spelled = [&](WordView phrase) {
    std::string text;
    for (const Letter symbol : phrase) text += (text.empty() ? "" : separator) + code.symbols.name(symbol);
    return text;
  };
  BuiltCode file;
  file.directives = {fmt::format("{}: {}", separator_key, separator), fmt::format("{}: {}", end_key, end)};
  if (code.reads_bits) file.directives.push_back(fmt::format("{}: bits", bytes_key));
  for (const PhraseRow& row : code.rows) file.table.push_back({spelled(row.phrase), row.codeword});
  for (const PhraseRow& row : code.tails)
    file.table.push_back({spelled(row.phrase).append(separator).append(end), row.codeword});
  return file;
}

std::optional<PhraseCode> read_phrase_code(const Text& text) {
  const auto separator = declared_mark(text, separator_key);
  if (!separator) return std::nullopt;
  const auto end = declared_mark(text, end_key);
  const auto bytes = find_directive(text, bytes_key);
  if (bytes && bytes->value != "bits") {
    throw error_at(text, bytes->line,
                   fmt::format("bytes can be read as 'bits', not as {}", in_quotes(bytes->value)));
  }
  const Table table = read_table(text);
  return in_input_named(text.name, [&] { return phrases_of(table, *separator, end, bytes.has_value()); });
}

void write_phrase_code(std::ostream& out, const PhraseCode& code) {
  write_built_code(out, table_file_of(code));
}

}  // namespace codomata
