#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/path_counting.hpp>
#include <codomata/codes/optimal/enumerative.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

PhraseCode numbered_bit_phrases(std::vector<Word> phrases, const Limits& limits) {
  const std::size_t length = length_for(phrases.size(), 2);
  PhraseCode code{.symbols = Alphabet::binary(), .rows = {}, .reads_bits = true};
  for (Word& phrase : phrases)
    code.rows.push_back({std::move(phrase), digits_of(code.rows.size(), length, 2)});
  return with_tails(std::move(code), 2, limits);
}

// Calls `visit` on the phrases of Tjalkens and Willems in dictionary order, until it returns false. It stores
// no graph, since each trial threshold has its own: with LazySearch and for_each_path(), building a table of
// 4,096 words took 5% more instructions.
void for_each_boundary_path(std::uint64_t threshold, const std::predicate<const Word&> auto& visit) {
  struct Point {
    std::uint64_t ones;
    WeightSum binomial;
  };
  Word phrase;
  std::vector<Point> points{{0, 1}};
  const auto step = [&](Letter bit) {
    const auto [ones, binomial] = points.back();
    const std::uint64_t alike = bit == 1 ? ones : phrase.size() - ones;
    phrase.push_back(bit);
    points.push_back({ones + bit, binomial * phrase.size() / (alike + 1)});
  };
  for (;;) {
    while ((phrase.size() + 1) * points.back().binomial < threshold) step(0);
    if (!visit(phrase)) return;
    while (!phrase.empty() && phrase.back() == 1) phrase.pop_back();
    if (phrase.empty()) return;
    phrase.pop_back();
    points.resize(phrase.size() + 1);
    step(1);
  }
}

}  // namespace

Automaton constant_weight_words(std::uint64_t length, std::uint64_t ones, const Limits& limits) {
  if (ones > length) throw InputError(fmt::format("{} bits cannot hold {} ones", length, ones));
  limits.check(Limit::word_length, length, "a block");
  const std::uint64_t zeros = length - ones;
  TransducerBuilder builder(Alphabet::binary(), {}, limits, "the graph of constant weight");
  builder.add_states((zeros + 1) * (ones + 1));
  const auto point = [&](std::uint64_t zero, std::uint64_t one) { return state_at(zero * (ones + 1) + one); };
  builder.set_initial(point(0, 0));
  builder.set_final(point(zeros, ones));
  for (std::uint64_t zero = 0; zero <= zeros; ++zero) {
    for (std::uint64_t one = 0; one <= ones; ++one) {
      if (zero < zeros) builder.add_edge(point(zero, one), point(zero + 1, one), Letter{0});
      if (one < ones) builder.add_edge(point(zero, one), point(zero, one + 1), Letter{1});
    }
  }
  return std::move(builder).build();
}

PhraseCode schalkwijk(std::uint64_t length, std::uint64_t ones, const Limits& limits) {
  if (ones == 0 || ones >= length) {
    throw InputError(
        fmt::format("a block of Schalkwijk's code needs both a 0 and a 1, and cannot have {} of {} bits set",
                    ones, length));
  }
  const PathCounts paths(constant_weight_words(length, ones, limits), length, limits);
  const auto count =
      std::min<BigInteger>(paths.count(state_at(0), length), UINT64_MAX).convert_to<std::uint64_t>();
  check_rows(count, limits);
  limits.check(Limit::memory, count * length * sizeof(Letter), "the list of phrases");
  std::vector<Word> phrases;
  for (std::uint64_t rank = 0; rank < count; ++rank) {
    Word& phrase = phrases.emplace_back(input_of(paths.machine(), paths.unrank(state_at(0), length, rank)));
    // The last run of the word follows from the rest.
    for (const Letter last = phrase.back(); phrase.back() == last;) phrase.pop_back();
  }
  return numbered_bit_phrases(std::move(phrases), limits);
}

PhraseCode tjalkens_willems(std::uint64_t threshold, const Limits& limits) {
  if (threshold < 2) throw InputError("the threshold of Tjalkens and Willems must be at least 2");
  limits.check(Limit::word_length, threshold - 1, "a phrase");
  std::vector<Word> phrases;
  std::uint64_t bytes = 0;
  for_each_boundary_path(threshold, [&](const Word& phrase) {
    bytes += phrase.size() * sizeof(Letter) + sizeof(TableRow);
    limits.check(Limit::memory, bytes, "the list of phrases");
    phrases.push_back(phrase);
    return true;
  });
  return numbered_bit_phrases(std::move(phrases), limits);
}

std::uint64_t tjalkens_willems_threshold(std::uint64_t words, const Limits& limits) {
  if (words < 2) throw InputError("each of the 2 bits needs a phrase, so the code needs at least 2 words");
  check_rows(words, limits);
  std::uint64_t fitting = 2;
  for (std::uint64_t too_high = words + 1; too_high - fitting > 1;) {
    const std::uint64_t middle = std::midpoint(fitting, too_high);
    std::uint64_t count = 0;
    for_each_boundary_path(middle, [&](const Word& /*phrase*/) { return ++count <= words; });
    (count <= words ? fitting : too_high) = middle;
  }
  return fitting;
}

}  // namespace codomata
