#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/complement.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/detail/att_reading.hpp>
#include <codomata/automata/identity.hpp>
#include <codomata/automata/regex.hpp>
#include <codomata/constrained/source.hpp>
#include <codomata/core/detail/rows.hpp>
#include <codomata/core/detail/strings.hpp>

#include "constraints/presentation.hpp"
#include "constraints/typed_letters.hpp"

namespace codomata {
namespace {

// The complement of a matcher for the words. Unlike a channel's
// constraint, a source keeps the messages that cannot go on for ever.
Automaton messages_without(const std::vector<Word>& forbidden, const Alphabet& symbols,
                           const Limits& limits) {
  TransducerBuilder matcher(symbols, Alphabet(), limits, "the source");
  const StateId anywhere = matcher.add_state();
  const StateId matched = matcher.add_state();
  matcher.set_initial(anywhere);
  matcher.set_final(matched);
  for (const StateId state : {anywhere, matched}) {
    for (Letter symbol = 0; symbol < symbols.size(); ++symbol) matcher.add_edge(state, state, symbol);
  }
  for (const Word& word : forbidden) matcher.add_edge(anywhere, matched, word);
  return complement(std::move(matcher).build(), limits);
}

std::string unknown_symbol(std::string_view name) {
  return fmt::format("{} is not a symbol of the code", in_quotes(name));
}

// As Alphabet::parse(), where \xHH is one character.
Word typed_message(std::string_view text, const Alphabet& symbols) {
  Word message;
  for (const auto& [name, is_escaped] :
       symbols.is_characters() ? typed_letters(text) : typed_names(text, symbols)) {
    if (const auto symbol = symbols.find(name)) {
      message.push_back(*symbol);
    } else if (is_escaped || !is_space(name[0])) {
      throw InputError(fmt::format("in the source's word {}, {} ({}); put {}commas between words",
                                   in_quotes(text), unknown_symbol(name), listed_letters(symbols.names()),
                                   symbols.is_characters() ? "" : "spaces between symbols, and "));
    }
  }
  return message;
}

// 0 or 1, also as a spreadsheet writes them: 1.0, 1,0 or 1.00E+00.
std::optional<bool> matrix_entry(std::string entry) {
  std::ranges::replace(entry, ',', '.');
  const auto value = to_real(entry);
  return value == 0 || value == 1 ? std::optional(value == 1) : std::nullopt;
}

// The pairs that a matrix forbids, or none if the first column of the text has other names than its first
// row.
std::optional<std::vector<Word>> read_matrix(const Text& text, Separator separator, const Alphabet& symbols) {
  std::vector<std::vector<std::string>> rows;
  std::vector<std::size_t> lines;
  for (RowReader reader(text, separator); reader.next_of_any_kind();) {
    if (reader.is_comment()) continue;
    rows.emplace_back(reader.fields().begin(), reader.fields().end());
    lines.push_back(reader.line());
  }
  // The rows above the first that has room for all symbols are titles.
  const auto is_heading = [&](const auto& row) {
    return row.size() >= symbols.size() && symbols.find(row.back());
  };
  if (const auto heading = std::ranges::find_if(rows, is_heading);
      rows.end() - heading == symbols.size() + 1) {
    lines.erase(lines.begin(), lines.begin() + (heading - rows.begin()));
    rows.erase(rows.begin(), heading);
  }
  if (rows.size() < 3) return std::nullopt;
  const std::size_t size = rows.size() - 1;
  if (rows[0].size() == size + 1 && !symbols.find(rows[0][0])) rows[0].erase(rows[0].begin());  // the corner
  std::vector<std::string> labels;
  for (const auto& row : std::span(rows).subspan(1)) labels.push_back(row[0]);
  if (std::multiset(labels.begin(), labels.end()) != std::multiset(rows[0].begin(), rows[0].end()))
    return std::nullopt;
  // Where the symbols are numbers, AT&T text may have such a first row and column by accident.
  const auto is_full = [&](const auto& row) { return row.size() == size + 1; };
  if (to_unsigned(labels[0]) && std::ranges::none_of(std::span(rows).subspan(1), is_full))
    return std::nullopt;

  Word columns;
  for (const std::string& name : rows[0]) {
    if (!symbols.find(name)) throw error_at(text, lines[0], unknown_symbol(name));
    columns.push_back(*symbols.find(name));
  }
  std::vector<Word> forbidden;
  for (Letter symbol = 0; symbol < symbols.size(); ++symbol) {
    if (std::ranges::count(columns, symbol) != 1) {
      throw error_at(text, lines[0],
                     fmt::format("the matrix needs one column for {}", in_quotes(symbols.name(symbol))));
    }
  }
  for (std::size_t row = 0; row < size; ++row) {
    const auto entries = std::span(rows[row + 1]).subspan(1);
    const auto wrong =
        std::ranges::find_if(entries, [](const std::string& entry) { return !matrix_entry(entry); });
    if (entries.size() != size || wrong != entries.end()) {
      throw error_at(
          text, lines[row + 1],
          fmt::format("a row of the matrix needs {} entries, each 0 or 1, and this has {}", size,
                      wrong != entries.end() ? in_quotes(*wrong) : std::to_string(entries.size())));
    }
    for (std::size_t column = 0; column < size; ++column) {
      if (matrix_entry(entries[column]) == false)
        forbidden.push_back({symbols.find(labels[row]).value(), columns[column]});
    }
  }
  return forbidden;
}

Automaton read_source_with(const AttOptions& att, const Text& text, const Alphabet& symbols,
                           const Limits& limits) {
  for (const Separator separator :
       {Separator::spaces, Separator::tab, Separator::comma, Separator::semicolon}) {
    if (const auto forbidden = read_matrix(text, separator, symbols))
      return messages_without(*forbidden, symbols, limits);
  }
  if (RowReader row(text, Separator::spaces);
      !row.next() || (!to_unsigned(row.fields()[0]) && row.fields()[0] != "--")) {
    throw InputError(
        Error::Place{text.name},
        fmt::format("this is neither AT&T text nor a matrix whose first row and first column list the code's "
                    "symbols ({}) and nothing else",
                    listed_letters(symbols.names())));
  }
  const Automaton labelled = input_side(read_att_letters(text, att, limits).machine, text, att);
  const Automaton machine = att.has_word_labels ? split_labels(labelled, limits) : labelled;
  for (const std::string& name : machine.input_alphabet().names()) {
    if (!symbols.find(name)) throw InputError(Error::Place{text.name}, unknown_symbol(name));
  }
  return machine.final_states().empty() ? with_ends(machine, machine.initial_states(), machine.states())
                                        : machine;
}

}  // namespace

Automaton read_source(const Text& text, const Alphabet& symbols, const Limits& limits) {
  return read_source_with({}, text, symbols, limits);
}

Automaton load_source(std::string_view definition, const Alphabet& symbols, const Limits& limits) {
  return load_source_with({}, definition, symbols, limits);
}

Automaton load_source_with(const AttOptions& att, std::string_view definition, const Alphabet& symbols,
                           const Limits& limits) {
  const std::string_view parameters = definition.substr(definition.find(':') + 1);
  if (definition.starts_with("regex:")) return compile_regex(parameters, symbols, limits);
  if (!definition.starts_with("forbid:"))
    return read_source_with(att, read_text(std::string(definition), limits), symbols, limits);
  std::vector<Word> forbidden;
  for (const std::string_view word : split(parameters, ',')) {
    if (forbidden.emplace_back(typed_message(word, symbols)).empty())
      throw InputError(fmt::format("{} has an empty word", in_quotes(definition)));
  }
  return messages_without(forbidden, symbols, limits);
}

std::vector<std::string> source_notes(std::string_view definition, const Alphabet& symbols) {
  if (!definition.starts_with("forbid:") || !symbols.is_characters()) return {};
  for (const std::string_view word : split(definition.substr(definition.find(':') + 1), ',')) {
    const auto is_symbol = [&](const char& byte) { return is_space(byte) && symbols.find({&byte, 1}); };
    if (std::ranges::any_of(word, is_symbol))
      return {fmt::format("The white space in the source's word {} is read as a symbol.", in_quotes(word))};
    const std::size_t groups = split_at_spaces(word).size();
    if (groups > 1 && groups < typed_message(word, symbols).size()) {
      return {fmt::format(
          "The source's {} is read as one word, without its spaces: only a comma separates words.",
          in_quotes(word))};
    }
  }
  return {};
}

Code restrict_to_source(const Code& code, const Automaton& source, const Limits& limits) {
  if (code.symbol_kind() != SymbolKind::letters)
    throw InputError("a source needs a code with a finite list of symbols");
  const Transducer encoder = compose(identity(word_automaton(source, limits)), encoder_graph(code), limits);
  if (encoder.edge_count() == 0) throw InputError("the source allows no message of the code's symbols");
  return Code::from_encoder(encoder, limits);
}

}  // namespace codomata
