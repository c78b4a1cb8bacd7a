#include <doctest/doctest.h>

#include <codomata/automata/path_counting.hpp>
#include <codomata/automata/regex.hpp>

namespace codomata {

TEST_CASE("words without 11 are counted by the Fibonacci numbers") {
  const PathCounts counts(compile_regex("(0|10)*1?"), 98);
  const StateId start = counts.machine().initial_states()[0];
  CHECK(counts.count(start, 0) == 1);
  CHECK(counts.count(start, 10) == 144);
  CHECK(counts.count(start, 98).str() == "354224848179261915075");
}

TEST_CASE("rank and unrank follow the dictionary order of a list of all words") {
  const Automaton machine = compile_regex("0*10*10*10*");
  const StateId start = machine.initial_states()[0];
  const PathCounts counts(machine, 8);
  unsigned rank = 0;
  for (unsigned value = 0; value < 256; ++value) {
    if (std::popcount(value) != 3) continue;
    Word word;
    for (unsigned bit = 8; bit-- > 0;) word.push_back(value >> bit & 1);
    CHECK(counts.rank(path_reading(machine, start, word).value()) == rank);
    CHECK(input_of(machine, counts.unrank(start, 8, rank++)) == word);
  }
  CHECK(counts.count(start, 8) == rank);
  CHECK_THROWS_AS((void)counts.unrank(start, 8, rank), InputError);
  CHECK(!path_reading(machine, start, Word(4, 1)));
}

TEST_CASE("path counts keep to the memory limit") {
  CHECK_THROWS_AS(PathCounts(compile_regex("[01]*"), SIZE_MAX), LimitError);
  CHECK_THROWS_AS(PathCounts(compile_regex("[01]*"), 10'000, {.memory = 1 << 20}), LimitError);
}

}  // namespace codomata
