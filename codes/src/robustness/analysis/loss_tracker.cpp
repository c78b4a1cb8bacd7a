#include "loss_tracker.hpp"

#include <algorithm>

namespace codomata {

LossTracker::LossTracker(const WeightedCode& source, Match match, const Limits& limits)
    : source_(source), match_(match), decoder_(resynchronizing_decoder(source.code(), limits)) {
  for (Letter symbol = 0; symbol < source.words().size(); ++symbol) {
    if (source.probabilities()[symbol] > 0) symbols_.push_back(symbol);
  }
}

// To give a word up as early as possible keeps the situations few.
bool LossTracker::may_be_decoded(const OpenWord& word, WordView held, std::size_t first_held) const {
  const auto can_start_at = [&](std::size_t place) {
    const WordView rest = held.subspan(place - first_held);
    const WordView codeword = source_.words()[word.symbol];
    return common_prefix_length(rest, codeword) == std::min(rest.size(), codeword.size());
  };
  if (match_ == Match::in_place) return word.start >= first_held && can_start_at(word.start);
  for (std::size_t place = first_held; place < word.end; ++place) {
    if (can_start_at(place)) return true;
  }
  return false;
}

std::uint32_t LossTracker::send(Situation& situation, Letter symbol, WordView letters) {
  const Transducer& machine = decoder_.machine;
  StateId state = state_at(situation[0]);
  open_.clear();
  for (std::size_t at = 1; at < situation.size(); at += 3)
    open_.push_back({situation[at], situation[at + 1], situation[at + 2]});
  const std::size_t held_before = decoder_.held[situation[0]].size();
  open_.push_back({symbol, held_before, held_before + letters.size()});

  std::size_t place = 0;
  for (const Letter letter : letters) {
    const EdgeId edge = machine.edges_from(state)[letter];
    state = machine.target(edge);
    for (const Letter decoded : machine.output(edge)) {
      const std::size_t end =
          place + (decoded == decoder_.skip_mark() ? decoder_.skip : source_.words()[decoded].size());
      const auto found = std::ranges::find_if(open_, [&](const OpenWord& word) {
        return word.symbol == decoded &&
               (match_ == Match::in_place ? word.start == place : word.start < end && place < word.end);
      });
      if (found != open_.end()) open_.erase(found);
      place = end;
    }
  }

  std::uint32_t lost = 0;
  situation.assign(1, index_of(state));
  for (const OpenWord& word : open_) {
    if (may_be_decoded(word, decoder_.held[index_of(state)], place)) {
      append(situation, std::array{word.symbol, static_cast<Letter>(std::max(word.start, place) - place),
                                   static_cast<Letter>(std::max(word.end, place) - place)});
    } else {
      ++lost;
    }
  }
  return lost;
}

std::vector<Word> damaged_forms(WordView word, std::size_t place, ErrorKind kind, Letter radix) {
  const WordView rest = word.subspan(place + 1);
  if (kind == ErrorKind::deletion) return {joined(word.first(place), rest)};
  std::vector<Word> forms;
  for (Letter letter = 0; letter < radix; ++letter) {
    if (kind == ErrorKind::flip && letter == word[place]) continue;
    Word& form = forms.emplace_back(to_word(word.first(kind == ErrorKind::flip ? place : place + 1)));
    form.push_back(letter);
    append(form, rest);
  }
  return forms;
}

}  // namespace codomata
