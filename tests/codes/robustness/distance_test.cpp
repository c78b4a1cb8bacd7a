#include <map>

#include <doctest/doctest.h>

#include <codomata/codes/robust/distance.hpp>
#include <codomata/codes/robust/series.hpp>

#include "samples.hpp"

namespace codomata::robust_samples {
namespace {

void keep_least(std::optional<std::uint64_t>& least, std::uint64_t value) {
  least = std::min(least.value_or(value), value);
}

std::optional<std::uint64_t> free_distance_by_trial(const Words& words, std::size_t longest) {
  std::optional<std::uint64_t> least;
  for (const Words& texts : messages_by_length(words, longest)) {
    for (std::size_t second = 0; second < texts.size(); ++second) {
      for (std::size_t first = 0; first < second; ++first)
        keep_least(least, differences(texts[first], texts[second]));
    }
  }
  return least;
}

CodewordDistances codeword_distances_by_trial(const Words& words) {
  CodewordDistances least;
  for (const std::string& part : words) {
    for (const std::string& whole : words) {
      if (part < whole && part.size() == whole.size()) keep_least(least.block, differences(part, whole));
      if (part.size() >= whole.size()) continue;
      keep_least(least.diverging, differences(part, whole));
      keep_least(least.converging, differences(part, whole.substr(whole.size() - part.size())));
    }
  }
  return least;
}

std::string series_text(std::string_view pattern) {
  return describe(generating_series(Code::from_regex(pattern)));
}

}  // namespace

TEST_CASE("distances equal brute force on random codes") {
  std::mt19937 random(62);
  std::map<std::uint64_t, int> seen;
  for (int round = 0; round < 400; ++round) {
    Words words;
    for (const std::size_t size = 2 + random() % 3; words.size() < size;) {
      const std::string word = concatenated(random_message(random, {"0", "1"}, 3 + random() % 4));
      if (std::ranges::count(words, word) == 0) words.push_back(word);
    }
    CAPTURE(concatenated(words, ","));
    const auto found = free_distance(code_of(words));
    REQUIRE(found);
    const auto& [first, second] = found->messages;
    const std::string text = concatenated(first.codewords);
    CHECK(first.codewords != second.codewords);
    CHECK(text.size() == concatenated(second.codewords).size());
    CHECK(differences(text, concatenated(second.codewords)) == found->distance);
    CHECK(free_distance_by_trial(words, std::max<std::size_t>(text.size(), 15)) == found->distance);
    ++seen[found->distance];

    const CodewordDistances distances = codeword_distances(code_of(words));
    const CodewordDistances expected = codeword_distances_by_trial(words);
    CHECK(distances.block == expected.block);
    CHECK(distances.diverging == expected.diverging);
    CHECK(distances.converging == expected.converging);
    CHECK(distances.bound() <= found->distance);
  }
  CHECK(std::min({seen[1], seen[2], seen[3]}) > 20);
}

TEST_CASE("the free distance at the edges") {
  CHECK(free_distance(inline_code("000,0110,1011"))->distance == 3);  // Salomon, section 3.7
  CHECK(free_distance(inline_code("0,01,10"))->distance == 0);
  CHECK(free_distance(inline_code("a=10,b=10"))->distance == 0);
  CHECK_FALSE(free_distance(inline_code("a=01")));
  CHECK(free_distance(Code::from_regex("0|10*1"))->distance == 2);
}

TEST_CASE("generating series") {
  CHECK(describe(generating_series(inline_code("01,10,110,111"))) == "2z^2 + 2z^3");
  CHECK(series_text("1*0") == "z / (1 - z)");
  CHECK(series_text("1*0[01][01]") == "4z^3 / (1 - z)");
  CHECK(series_text("(0|10)*11") == "z^2 / (1 - z - z^2)");
  CHECK(series_text("0|1(00|10)*[01]1") == "z / (1 - 2z^2)");
  CHECK(series_text("0|10*1|11111(000)*1") == "(z + z^2 + z^3 + z^6) / (1 - z^3)");
  CHECK(series_text("0|10|11") == "z + 2z^2");
}

TEST_CASE("the degree of a maximal bifix code") {
  CHECK(bifix_degree(inline_code("01,000,100,110,111,0010,0011,1010,1011")) == 3);
  CHECK(bifix_degree(Code::from_regex("0|10*1")) == 2);
  CHECK(bifix_degree(Code::from_regex("(0|10*1)[01][01]")) == 4);
  CHECK(bifix_degree(Code::from_regex("0|1(00|10)*[01]1")) == 3);
  CHECK_FALSE(bifix_degree(inline_code("0,11")));
  CHECK_FALSE(bifix_degree(inline_code("0,10,11")));
}

}  // namespace codomata::robust_samples
