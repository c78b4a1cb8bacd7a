#include <algorithm>
#include <cmath>
#include <ranges>

#include <fmt/core.h>

#include <codomata/automata/viterbi.hpp>
#include <codomata/codes/robust/correction.hpp>
#include <codomata/core/detail/strings.hpp>

#include "properties/requirements.hpp"

namespace codomata {
namespace {

Recovery nearest_message(const Code& code, const ViterbiSearch& search, WordView received) {
  const auto path = search.cheapest_path();
  if (!path) throw DataError(fmt::format("no message has exactly {}", counted(received.size(), "letter")));
  Recovery recovery{input_of(code.decoder_graph(), *path)};
  for (std::size_t at = 0; at < received.size(); ++at)
    recovery.corrected += recovery.letters[at] != received[at] ? 1U : 0U;
  return recovery;
}

Recovery likeliest_message(const Code& code, const EdgeMap<double>& edge_costs,
                           std::span<const double> ratios, const Limits& limits) {
  constexpr double greatest_ratio = 1e100;  // so that no sum overflows
  if (code.channel().size() != 2) throw InputError("soft decoding needs a channel of two letters");
  ViterbiSearch search(code.decoder_graph(), edge_costs, limits);
  Word received;
  for (const double ratio : ratios) {
    if (std::isnan(ratio) || std::abs(ratio) > greatest_ratio)
      throw DataError("bit", received.size(), fmt::format("the value {} is out of range", ratio));
    search.advance(std::array{std::max(-ratio, 0.0), std::max(ratio, 0.0)});
    received.push_back(ratio < 0 ? 1 : 0);
  }
  return nearest_message(code, search, received);
}

struct NearWord {
  const Word* word;
  std::size_t distance;
};

// `words` are sorted by length. Only those that fit into `letters` compete.
std::optional<NearWord> find_prompt_word(std::span<const Word> words, WordView letters) {
  std::vector<NearWord> rivals;  // the longest first
  for (const auto& word : std::views::reverse(words)) {
    if (word.size() <= letters.size()) rivals.push_back({&word, 0});
  }
  for (std::size_t read = 1; !rivals.empty(); ++read) {
    const NearWord* nearest = rivals.data();
    for (NearWord& rival : rivals) {
      rival.distance += (*rival.word)[read - 1] != letters[read - 1] ? 1U : 0U;
      if (rival.distance <= nearest->distance) nearest = &rival;
    }
    if (nearest->word->size() == read) return *nearest;
    while (rivals.back().word->size() == read) rivals.pop_back();
  }
  return std::nullopt;
}

}  // namespace

Recovery decode_viterbi(const Code& code, WordView letters, const Limits& limits) {
  require_letters(code, letters);
  ViterbiSearch search(code.decoder_graph(), {}, limits);
  std::vector<double> costs(code.channel().size(), 1);
  for (const Letter letter : letters) {
    costs[letter] = 0;
    search.advance(costs);
    costs[letter] = 1;
  }
  return nearest_message(code, search, letters);
}

Recovery decode_viterbi_soft(const Code& code, std::span<const double> ratios, const Limits& limits) {
  return likeliest_message(code, {}, ratios, limits);
}

Recovery decode_viterbi_soft(const WeightedCode& source, std::span<const double> ratios,
                             const Limits& limits) {
  const Transducer& decoder = source.code().decoder_graph();
  EdgeMap<double> costs(decoder.edge_count());
  for (const EdgeId edge : decoder.edges()) {
    for (const Letter symbol : decoder.output(edge)) costs[edge] -= std::log(source.probabilities()[symbol]);
  }
  return likeliest_message(source.code(), costs, ratios, limits);
}

Recovery decode_alpha_prompt(const Code& code, WordView letters, const Limits& limits) {
  require_table(code, "alpha-prompt decoding");
  require_prefix(code, "alpha-prompt decoding", limits);
  std::vector<Word> words = codewords_of(code);
  std::erase(words, Word());
  std::ranges::stable_sort(words, {}, &Word::size);
  Recovery recovery;
  while (const auto near = find_prompt_word(words, letters.subspan(recovery.letters.size()))) {
    append(recovery.letters, *near->word);
    recovery.corrected += near->distance;
  }
  const std::size_t read = recovery.letters.size();
  if (read < letters.size()) recovery.gaps.push_back({read, read});
  return recovery;
}

}  // namespace codomata
