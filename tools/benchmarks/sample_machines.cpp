#include "sample_machines.hpp"

#include <algorithm>
#include <random>

namespace codomata::bench {
namespace {

constexpr std::uint32_t letter_count = 26;

Alphabet numbered_letters() {
  std::vector<std::string> names(letter_count);
  for (std::uint32_t at = 0; at < letter_count; ++at) names[at] = std::to_string(at + 1);
  return Alphabet(std::move(names));
}

// Five bits for each letter, from the top, so that the order of the numbers is the dictionary's.
using PackedWord = std::uint64_t;

Word letters_of(PackedWord packed) {
  Word word;
  for (; packed != 0; packed <<= 5) word.push_back(static_cast<Letter>(packed >> 59));
  return word;
}

// Letter i has a probability in proportion to 1 / i.
std::vector<PackedWord> sorted_words(std::size_t count) {
  std::vector<Letter> urn;
  for (Letter letter = 1; letter <= letter_count; ++letter) urn.insert(urn.end(), 1000 / letter, letter);
  std::mt19937 random(1);
  std::vector<PackedWord> words;
  while (words.size() < count) {
    while (words.size() < count) {
      PackedWord& word = words.emplace_back();
      for (auto length = 4 + random() % 9; length > 0; --length) {
        word = word >> 5 | PackedWord{urn[random() % urn.size()]} << 59;
      }
    }
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
  }
  return words;
}

}  // namespace

void make_twentieth_from_last(MachineSink& sink) {
  std::uint32_t state = sink.add_state();
  for (const std::uint32_t letter : {1U, 2U}) sink.add_edge(state, state, letter, letter);
  for (int step = 0; step < 20; ++step) {
    const std::uint32_t next = sink.add_state();
    sink.add_edge(state, next, 1, 1);
    if (step > 0) sink.add_edge(state, next, 2, 2);
    state = next;
  }
  sink.set_final(state);
}

void make_trie(MachineSink& sink, std::size_t words) {
  std::vector<std::uint32_t> branch{sink.add_state()};
  Word previous;
  for (const PackedWord packed : sorted_words(words)) {
    const Word word = letters_of(packed);
    branch.resize(common_prefix_length(previous, word) + 1);
    for (const Letter letter : WordView(word).subspan(branch.size() - 1)) {
      branch.push_back(sink.add_state());
      sink.add_edge(branch[branch.size() - 2], branch.back(), letter, letter);
    }
    sink.set_final(branch.back());
    previous = word;
  }
}

void make_dictionary(MachineSink& sink, std::size_t words) {
  std::mt19937 random(2);
  const std::uint32_t start = sink.add_state();
  for (const PackedWord packed : sorted_words(words)) {
    std::uint32_t state = start;
    for (const Letter letter : letters_of(packed)) {
      const std::uint32_t next = sink.add_state();
      sink.add_edge(state, next, letter, static_cast<std::uint32_t>(1 + random() % letter_count));
      state = next;
    }
    sink.set_final(state);
  }
}

void make_rewrite_rules(MachineSink& sink) {
  constexpr std::uint32_t vowel_count = 5;
  // After the start, state 2 L - 1 follows the letter L and wants a vowel, and state 2 L wants none.
  for (std::uint32_t state = 0; state <= 2 * letter_count; ++state) sink.add_state();
  for (std::uint32_t state = 0; state <= 2 * letter_count; ++state) {
    if (state % 2 == 0) sink.set_final(state);
    for (std::uint32_t letter = 1; letter <= letter_count; ++letter) {
      if (state != 0 && (letter <= vowel_count) != (state % 2 == 1)) continue;
      for (const std::uint32_t next : {2 * letter - 1, 2 * letter}) {
        sink.add_edge(state, next, letter, 1 + (state + next) % letter_count);
      }
    }
  }
}

TransducerSink::TransducerSink(bool is_acceptor)
    : is_acceptor_(is_acceptor), builder_(numbered_letters(), numbered_letters()) {}

void TransducerSink::add_edge(std::uint32_t source, std::uint32_t target, std::uint32_t input,
                              std::uint32_t output) {
  const auto label = [](std::uint32_t number) { return number == 0 ? Label() : Label(number - 1); };
  builder_.add_edge(state_at(source), state_at(target), label(input), label(is_acceptor_ ? 0 : output));
}

Transducer TransducerSink::build() && {
  builder_.set_initial(state_at(0));
  return std::move(builder_).build();
}

}  // namespace codomata::bench
