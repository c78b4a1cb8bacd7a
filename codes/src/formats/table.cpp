#include <algorithm>
#include <array>
#include <ostream>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include <fmt/core.h>

#include <codomata/codes/table.hpp>
#include <codomata/core/detail/listing.hpp>
#include <codomata/core/detail/rows.hpp>
#include <codomata/core/detail/strings.hpp>

#include "table_files.hpp"

namespace codomata {
namespace {

bool is_codeword_text(std::string_view text) {
  return std::ranges::none_of(text, [](unsigned char byte) { return byte <= ' ' || byte == 0x7f; });
}

std::string bad_codeword_cause(std::string_view codeword) {
  return fmt::format("the codeword {} contains white space or a control character, which cannot be a letter",
                     in_quotes(codeword));
}

constexpr auto codeword_column_names =
    std::to_array<std::string_view>({"codeword", "code", "encoding", "bitstring", "binary", "bits", "pattern",
                                     "morse", "huffman", "output", "word"});
constexpr ValueColumn codeword_column{codeword_column_names, is_codeword_text, true};

// Whether the first codeword reads as a word of a language and the others do not, as under a header with
// names that we do not know.
bool starts_with_heading(const Table& table) {
  const auto is_lower = [](char byte) { return byte >= 'a' && byte <= 'z'; };
  const auto is_latin = [&](char byte) { return is_lower(byte) || (byte >= 'A' && byte <= 'Z'); };
  if (table.size() < 3) return false;
  const std::string& first = table.front().codeword;
  std::set<char> letters(first.begin(), first.end());
  if (std::ranges::count_if(letters, is_latin) < 3) return false;
  const auto no_other_has = [&](const auto& is_of_kind) {
    return std::none_of(table.begin() + 1, table.end(),
                        [&](const TableRow& row) { return std::ranges::any_of(row.codeword, is_of_kind); });
  };
  return std::ranges::any_of(first, is_lower) ? no_other_has(is_lower) : no_other_has(is_latin);
}

bool is_bit_string(std::string_view text) { return text.find_first_not_of("01") == std::string_view::npos; }

// Distinct words of one length would be as good a code as any.
bool may_be_swapped(const Table& table) {
  const auto has_other_length = [&](const TableRow& row) {
    return row.symbol.size() != table[0].symbol.size();
  };
  return std::ranges::all_of(table, is_bit_string, &TableRow::symbol) &&
         !std::ranges::all_of(table, is_bit_string, &TableRow::codeword) &&
         std::ranges::any_of(table, has_other_length);
}

// Beside codewords in bits, a column that is not in bits has their lengths or their values in another base.
bool has_other_codewords(const RivalColumn& rival, const Table& table) {
  if (std::ranges::equal(rival.values, table, {}, {}, &TableRow::codeword)) return false;
  if (std::ranges::all_of(table, is_bit_string, &TableRow::codeword))
    return std::ranges::all_of(
        rival.values, [](const std::string& value) { return !value.empty() && is_bit_string(value); });
  return !std::ranges::equal(rival.values, table, {}, {},
                             [](const TableRow& row) { return std::to_string(row.codeword.size()); });
}

// Signs, points and digits are the letters of Morse's code and of ternary line codes. They call nothing in a
// spreadsheet, and are left readable.
std::string codeword_field(const std::string& codeword) {
  return codeword.find_first_not_of("+-.0123456789") == std::string::npos ? codeword : as_field(codeword);
}

TableRow parse_inline_row(std::string_view item, std::size_t number) {
  const std::size_t equals = item.rfind('=');
  const bool is_named = equals != std::string_view::npos;
  TableRow row{is_named ? unescaped(std::string(without_outer_spaces(item.substr(0, equals)))) : "",
               std::string(without_outer_spaces(is_named ? item.substr(equals + 1) : item))};
  const auto error = [&](std::string_view cause) {
    return InputError(fmt::format("word {} of the code, {}: {}", number, in_quotes(item), cause));
  };
  if (!is_utf8(item)) throw error("it is not UTF-8");
  if (row.codeword.empty()) throw error("a codeword cannot be empty");
  if (is_named && row.symbol.empty()) throw error(R"(it has no symbol before =; write a space as \s)");
  if (is_named && item.find('=', 1) + 1 < equals)
    throw error(R"(it has = twice; put commas between words, or write \x3d in a symbol)");
  if (!is_codeword_text(row.codeword))
    throw error("white space cannot be a letter; put commas between words");
  return row;
}

}  // namespace

Table read_table(const Text& text) { return read_noted_table(text).table; }

NotedTable read_noted_table(const Text& text) {
  Listing listing = read_listing(text, codeword_column);
  Table table;
  table.reserve(listing.entries.size());
  for (ListingEntry& entry : listing.entries) {
    if (!is_codeword_text(entry.value)) throw error_at(text, entry.line, bad_codeword_cause(entry.value));
    table.push_back({std::move(entry.symbol), std::move(entry.value)});
  }
  if (!listing.heading && starts_with_heading(table)) {
    throw error_at(
        text, listing.entries.front().line,
        fmt::format("{} looks like a heading, not a codeword; start the line with #, or if it is a "
                    "row, put the header 'symbol codeword' above it",
                    in_quotes(table.front().codeword)));
  }
  std::vector<std::string> notes;
  for (const RivalColumn& rival : listing.rivals) {
    if (has_other_codewords(rival, table)) notes.push_back(listing.passed_over(text, rival));
  }
  if (!listing.heading && may_be_swapped(table)) {
    notes.emplace_back(
        "the second column was read as the codewords, though the first is the one in bits; a header such as "
        "'codeword symbol' gives the order");
  }
  return {std::move(table), std::move(notes)};
}

Table parse_inline_table(std::string_view words) {
  Table table;
  std::unordered_set<std::string> symbols;
  for (const std::string_view item : split(words, ',')) {
    table.push_back(parse_inline_row(item, table.size() + 1));
    const std::string& symbol = table.back().symbol;
    if (!symbol.empty() && !symbols.insert(symbol).second) {
      throw InputError(fmt::format("the code gives the symbol {} two codewords", in_quotes(symbol)));
    }
  }
  constexpr std::size_t most_primes = 3;
  std::unordered_map<std::string_view, std::size_t> repeats;
  for (TableRow& row : table) {
    for (bool is_named = !row.symbol.empty(); !is_named; is_named = symbols.insert(row.symbol).second) {
      const std::size_t repeat = repeats[row.codeword]++;
      row.symbol =
          row.codeword + (repeat <= most_primes ? std::string(repeat, '\'') : fmt::format("'{}", repeat));
    }
  }
  return table;
}

void write_table(std::ostream& out, const Table& table) {
  const auto reads_as_header = [](const TableRow& row) {
    const bool has_latin = std::ranges::any_of(row.codeword, [](char byte) { return byte >= 'A'; });
    return has_latin && is_header(std::array{row.symbol, row.codeword}, codeword_column);
  };
  if (starts_with_heading(table) || std::ranges::any_of(table, reads_as_header)) out << "symbol\tcodeword\n";
  for (const TableRow& row : table)
    out << as_field(row.symbol) << '\t' << codeword_field(row.codeword) << '\n';
}

}  // namespace codomata
