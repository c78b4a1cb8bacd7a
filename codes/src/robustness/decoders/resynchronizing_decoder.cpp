#include "resynchronizing_decoder.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/robust/recovery.hpp>

#include "properties/requirements.hpp"

namespace codomata {
namespace {

enum class Input { goes_on, has_ended };

// The symbols with which a message that begins with `letters` can begin. One that has not ended within
// the letters is `none`. It follows only the edges that read them: for_each_path() tries all, and over 36
// letters that took 13% more instructions to load a table and build its decoder.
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

// A state is the letters that the decoder holds. States arise in the order of their lengths, so letters that
// are read again follow edges that are already known, as with the failure links of string matching.
class HeldLetters {
 public:
  struct Step {
    std::uint32_t target;
    Word symbols;
  };

  HeldLetters(const Code& code, const Limits& limits)
      : code_(code), words_(codewords_of(code)), limits_(limits), held_(limits, name) {
    for (const Word& word : words_) skip_ = std::gcd(skip_, word.size());
    held_.start({});
  }

  ResynchronizingDecoder build() && {
    std::vector<std::string> names(code_.symbols().names().begin(), code_.symbols().names().end());
    names.push_back(lost_mark(code_.symbols()));
    TransducerBuilder builder(code_.channel(), Alphabet(std::move(names)), limits_, std::string(name));
    builder.set_initial(builder.add_state());
    std::uint64_t symbols_written = 0;
    while (held_.next()) {
      const StateId state = state_at(held_.current());
      builder.set_final(state, endings_.emplace_back(ending_of(held_.node())));
      symbols_written += endings_.back().size();
      for (Letter letter = 0; letter < code_.channel().size(); ++letter) {
        const Step& step = steps_.emplace_back(step_of(joined(held_.node(), WordView(&letter, 1))));
        if (step.target == builder.state_count()) builder.add_state();
        builder.add_edge(state, state_at(step.target), letter, step.symbols);
        symbols_written += step.symbols.size();
        limits_.check(Limit::memory, held_.bytes() + 2 * symbols_written * sizeof(Letter), name);
      }
    }
    return {std::move(builder).build(), std::move(held_), skip_};
  }

 private:
  static constexpr std::string_view name = "the resynchronizing decoder";

  // Takes the word of `first`, or else a skip, from `letters`, and reads the rest again.
  [[nodiscard]] Step read_again(WordView letters, std::optional<Letter> first) const {
    Step step{0, {first.value_or(code_.symbols().size())}};
    for (const Letter letter :
         letters.subspan(std::min(first ? words_[*first].size() : skip_, letters.size()))) {
      const Step& next = steps_[std::size_t{step.target} * code_.channel().size() + letter];
      append(step.symbols, next.symbols);
      step.target = next.target;
    }
    return step;
  }

  Step step_of(Word letters) {
    const auto firsts = first_symbols(code_, letters, Input::goes_on);
    if (firsts.size() == 1 && firsts[0]) return read_again(letters, firsts[0]);
    if (firsts.empty() && letters.size() >= skip_) return read_again(letters, std::nullopt);
    if (firsts.empty()) std::ranges::fill(letters, code_.channel().size());  // so that one state serves all
    return {held_.reach(letters).index, {}};
  }

  [[nodiscard]] Word ending_of(WordView letters) const {
    if (letters.empty()) return {};
    const auto firsts = first_symbols(code_, letters, Input::has_ended);
    const Step step = read_again(letters, firsts.empty() ? std::nullopt : firsts[0]);
    return joined(step.symbols, endings_[step.target]);
  }

  const Code& code_;
  std::vector<Word> words_;
  const Limits& limits_;
  std::size_t skip_ = 0;
  LazySearch<WordView> held_;
  std::vector<Step> steps_;  // for each state and letter
  std::vector<Word> endings_;
};

}  // namespace

// Each state has every edge, so none is searched for. With path_reading(), decoding a file took 1.4 times the
// instructions.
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

ResynchronizingDecoder resynchronizing_decoder(const Code& code, const Limits& limits) {
  require_finite_delay(code, limits);
  return HeldLetters(code, limits).build();
}

}  // namespace codomata
