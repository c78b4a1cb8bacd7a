#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/robust/resynchronizing_decoder.hpp>
#include <codomata/core/strings.hpp>

#include "prefix_automaton.hpp"

namespace codomata {
namespace {

enum class Input { goes_on, has_ended };

// The symbols with which a message that begins with `letters` can begin. One that has not ended within
// the letters is `none`.
std::vector<std::optional<Letter>> first_symbols(const Code& code, WordView letters, Input input) {
  using Reading = std::pair<std::optional<Letter>, StateId>;
  const Transducer& machine = code.decoder_graph();
  std::vector<Reading> readings{{std::nullopt, *code.root()}};
  std::vector<Reading> next;
  for (const Letter letter : letters) {
    next.clear();
    for (const auto& [first, state] : readings) {
      for (const EdgeId edge : machine.edges_reading(state, letter)) {
        const WordView output = machine.output(edge);
        next.emplace_back(first || output.empty() ? first : output[0], machine.target(edge));
      }
    }
    std::swap(readings, next);
  }
  std::vector<std::optional<Letter>> symbols;
  for (const auto& [first, state] : readings) {
    if ((input == Input::goes_on || machine.is_final(state)) && std::ranges::count(symbols, first) == 0)
      symbols.push_back(first);
  }
  return symbols;
}

void require_finite_delay(const Code& code, const Limits& limits) {
  constexpr std::string_view purpose = "decoding past an error";
  require_table(code, purpose);
  if (const auto witness = find_ambiguity(code, limits))
    throw PropertyError(
        fmt::format("{} needs a uniquely decodable code, but {}", purpose, describe(*witness)));
  if (const auto delay = deciphering_delay(code, limits); !delay) {
    throw PropertyError(fmt::format("{} needs a finite delay, but the first codeword of {}({})* stays open",
                                    purpose, delay.witness().start, delay.witness().loop));
  }
}

}  // namespace

Word ResynchronizingDecoder::decode(WordView letters) const {
  Word symbols;
  StateId state = machine.initial_states()[0];
  for (const Letter letter : letters) {
    const EdgeId edge = machine.edges_from(state)[letter];
    append(symbols, machine.output(edge));
    state = machine.target(edge);
  }
  append(symbols, machine.final_output(state));
  return symbols;
}

std::string lost_mark(const Alphabet& symbols) {
  std::string mark = "?";
  while (symbols.find(mark)) mark += '?';
  return mark;
}

ResynchronizingDecoder resynchronizing_decoder(const Code& code, const Limits& limits) {
  require_finite_delay(code, limits);
  const std::vector<Word> words = codewords_of(code);
  std::size_t skip = 0;
  for (const Word& word : words) skip = std::gcd(skip, word.size());

  // Takes from `letters` what is certain, and returns its symbols.
  const auto settle = [&](Word& letters, Input input) {
    Word symbols;
    while (!letters.empty()) {
      const auto firsts = first_symbols(code, letters, input);
      if (firsts.size() > 1 || (firsts.size() == 1 && !firsts[0])) break;
      if (firsts.empty() && letters.size() < skip && input == Input::goes_on) {
        std::ranges::fill(letters, code.channel().size());  // so that one state serves them all
        break;
      }
      symbols.push_back(firsts.empty() ? code.source().size() : *firsts[0]);
      const std::size_t taken =
          firsts.empty() ? std::min(skip, letters.size()) : words[symbols.back()].size();
      letters.erase(letters.begin(), letters.begin() + static_cast<std::ptrdiff_t>(taken));
    }
    return symbols;
  };

  std::vector<std::string> names(code.source().names().begin(), code.source().names().end());
  names.push_back(lost_mark(code.source()));
  TransducerBuilder builder(code.channel(), Alphabet(std::move(names)), limits,
                            "the resynchronizing decoder");
  WordSet held;
  held.insert({});
  builder.set_initial(builder.add_state());
  for (std::uint32_t state = 0; state < held.size(); ++state) {
    Word letters = to_word(held[state]);
    builder.set_final(state_at(state), settle(letters, Input::has_ended));
    for (Letter letter = 0; letter < code.channel().size(); ++letter) {
      letters = joined(held[state], WordView(&letter, 1));
      const Word symbols = settle(letters, Input::goes_on);
      const auto [target, is_new] = held.insert(letters);
      if (is_new) builder.add_state();
      limits.check(Limit::memory, held.bytes(), "the resynchronizing decoder");
      builder.add_edge(state_at(state), state_at(target), letter, symbols);
    }
  }
  return {std::move(builder).build(), std::move(held), skip};
}

}  // namespace codomata
