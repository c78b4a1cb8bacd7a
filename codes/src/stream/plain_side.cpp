#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <codomata/automata/subsets.hpp>
#include <codomata/codes/plain_side.hpp>
#include <codomata/core/detail/rows.hpp>
#include <codomata/core/detail/strings.hpp>

#include "spelling.hpp"

namespace codomata {
namespace {

// For a token that is no symbol, where another form of the user data would explain it.
std::string_view advice_on_form(const Alphabet& symbols, std::string_view token) {
  const auto is_symbol = [&](std::string_view name) { return symbols.find(name).has_value(); };
  const auto is_byte = [](const std::string& name) { return to_unsigned(name).value_or(256) < 256; };
  if (symbols.is_characters() && is_utf8(token) && std::ranges::all_of(split_characters(token), is_symbol))
    return "; symbols side by side need `symbols=chars`";
  const bool is_for_bytes = !symbols.is_characters() && std::ranges::any_of(symbols.names(), is_byte);
  return is_for_bytes && !to_unsigned(token) ? "; to encode a file's bytes, add `symbols=bytes`" : "";
}

PlainSide token_side(const Alphabet& symbols) {
  const unsigned width = Packing::of_symbols(symbols).width();
  std::size_t longest = 0;
  for (const std::string& name : symbols.names()) longest = std::max(longest, name.size());
  const auto read = [=](std::string_view token, BitWriter& output) {
    std::optional<Letter> letter;
    if (token.find('\\') != std::string_view::npos) letter = symbols.find(unescaped(std::string(token)));
    if (!letter) letter = symbols.find(token);
    if (!letter)
      throw InputError(
          fmt::format("{} is not a symbol of the code{}", in_quotes(token), advice_on_form(symbols, token)));
    output.write(*letter, width);
  };
  const auto spell = [=](std::uint64_t field) { return as_token(symbols.name(static_cast<Letter>(field))); };
  return {width, token_reader(read, 4 * longest + 256), token_writer(width, spell)};
}

struct WordWriter {
  void feed(BitSpan input, BitWriter& output) {
    for (std::size_t bit = 0; bit < input.size(); bit += width) {
      const auto letter = static_cast<Letter>(input.field(bit, width));
      if (letter < channel.size()) {
        if (++length > limits.word_length) limits.check(Limit::word_length, length, "a codeword");
        word += channel.name(letter);
        continue;
      }
      if (std::exchange(has_written, true)) output.write(' ', 8);
      output.write_bytes(std::exchange(word, {}));
      length = 0;
    }
  }

  void finish(BitWriter& output) const {
    if (has_written) output.write('\n', 8);
  }

  Alphabet channel;
  unsigned width;
  Limits limits;
  std::string word{};  // held back until it is known to be whole
  std::uint64_t length = 0;
  bool has_written = false;
};

// With path_reading(), which stores the path, a stream of short words took 7% more instructions.
bool accepts(const Automaton& deterministic, WordView word) {
  StateId state = deterministic.initial_states()[0];
  for (const Letter letter : word) {
    const auto edges = deterministic.edges_reading(state, letter);
    if (edges.empty()) return false;
    state = deterministic.target(edges[0]);
  }
  return deterministic.is_final(state);
}

PlainSide word_side(const Code& code, const Limits& limits) {
  require_visible_letters(code.channel());
  const unsigned width = Packing::of_symbols(code.symbols()).width();
  const Letter separator = code.channel().size();
  const Automaton words = subset_construction(codeword_graph(code), limits).automaton;
  const auto read = [=](std::string_view token, BitWriter& output) {
    const Word word = words.input_alphabet().parse(token);
    limits.check(Limit::word_length, word.size(), "a codeword");
    if (!accepts(words, word))
      throw InputError(fmt::format("{} is not a word of the code", in_quotes(token)));
    for (const Letter letter : word) output.write(letter, width);
    output.write(separator, width);
  };
  const std::size_t longest = std::min<std::uint64_t>(limits.word_length, SIZE_MAX / 8) * 4 + 4;
  return {width, token_reader(read, longest), WordWriter{code.channel(), width, limits}, separator};
}

}  // namespace

std::string_view name_of(SymbolForm form) {
  constexpr std::array names{"tokens", "chars", "bytes"};
  return names.at(static_cast<std::size_t>(form));
}

Packing packing_for(const Alphabet& symbols, SymbolForm form) {
  return form == SymbolForm::bytes ? Packing::of_bytes(symbols) : Packing::of_symbols(symbols);
}

PlainSide plain_side(const Alphabet& symbols, SymbolForm form) {
  if (form == SymbolForm::bytes) return {};
  if (form == SymbolForm::tokens) return token_side(symbols);
  const Packing packing = Packing::of_symbols(symbols);
  return {packing.width(), spelling_reader(symbols, packing, Blanks::only_at_the_end),
          spelling_writer(symbols, packing, "")};
}

PlainSide plain_side(const Code& code, SymbolForm form, const Limits& limits) {
  if (code.symbol_kind() == SymbolKind::letters) return plain_side(code.symbols(), form);
  if (code.symbol_kind() == SymbolKind::words && form == SymbolForm::tokens) return word_side(code, limits);
  throw InputError(fmt::format("the symbols of this code are {}, and cannot be written as {}",
                               code.symbol_kind() == SymbolKind::words ? "its own words" : "numbers",
                               name_of(form)));
}

}  // namespace codomata
