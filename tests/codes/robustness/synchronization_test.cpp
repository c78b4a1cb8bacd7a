#include <map>
#include <numeric>
#include <set>

#include <doctest/doctest.h>

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/robust/synchronization.hpp>
#include <codomata/codes/robust/synchronizing_codes.hpp>

#include "samples.hpp"
#include "support/refusal.hpp"

namespace codomata::robust_samples {
namespace {

// What is left of `text` after its codewords, unless that begins none.
std::optional<std::string> rest_after_words(const Words& words, const std::string& text) {
  std::string rest;
  for (const char letter : text) {
    rest += letter;
    if (std::ranges::none_of(words, [&](const auto& word) { return word.starts_with(rest); }))
      return std::nullopt;
    if (std::ranges::count(words, rest) > 0) rest.clear();
  }
  return rest;
}

bool synchronizes_by_trial(const Words& words, const std::string& text) {
  std::set<std::string> rests;
  for (const std::string& word : words) {
    for (std::size_t cut = 0; cut < word.size(); ++cut) {
      if (const auto rest = rest_after_words(words, word.substr(0, cut) + text)) rests.insert(*rest);
    }
  }
  return rests == std::set<std::string>{""};
}

std::size_t shortest_synchronizing_by_trial(const Words& words, std::size_t too_long) {
  for (std::size_t length = 0; length < too_long; ++length) {
    for (const std::string& text : binary_strings(length)) {
      if (synchronizes_by_trial(words, text)) return length;
    }
  }
  return too_long;
}

Words synchronizing_rows(const Words& words) {
  Words rows;
  for (const Letter symbol : synchronizing_codewords(code_of(words))) rows.push_back(words[symbol]);
  return rows;
}

std::vector<std::size_t> lengths_in(const Words& words) {
  std::vector<std::size_t> lengths;
  for (const std::string& word : words) lengths.push_back(word.size());
  return lengths;
}

Weights dyadic_weights(const std::vector<std::size_t>& lengths) {
  std::vector<std::uint64_t> counts;
  counts.reserve(lengths.size());
  for (const std::size_t length : lengths) counts.push_back(std::uint64_t{1} << (20 - length));
  return Weights(counts);
}

std::vector<Words> complete_codes(std::size_t size) {
  if (size == 1) return {{""}};
  std::vector<Words> codes;
  for (std::size_t left = 1; left < size; ++left) {
    for (const Words& zeros : complete_codes(left)) {
      for (const Words& ones : complete_codes(size - left)) {
        Words& words = codes.emplace_back();
        for (const std::string& word : zeros) words.push_back('0' + word);
        for (const std::string& word : ones) words.push_back('1' + word);
      }
    }
  }
  return codes;
}

}  // namespace

TEST_CASE("the published synchronizing words") {
  const Words words{"01", "10", "110", "111"};
  CHECK(synchronizes_by_trial(words, "0110"));
  CHECK_FALSE(synchronizes_by_trial(words, "110"));
  const auto found = synchronizing_word(code_of(words));
  CHECK(found->text == "001");
  CHECK(found->is_shortest);
  CHECK(synchronizing_word(inline_code("01,10,11,000,001"))->text == "1001");  // Salomon, Table 3.6
  CHECK(synchronizing_word(Code::from_regex("1*0"))->text == "0");
  CHECK(synchronizing_word(inline_code("00,01,10,11")).witness().beginnings ==
        std::array<std::string, 2>{"", "0"});
  CHECK(refusal_of([] { return synchronizing_word(inline_code("0,01")); }) ==
        "a synchronizing word needs a prefix code, but '0' begins '01'");
}

TEST_CASE("synchronizing words equal brute force on random codes") {
  constexpr std::size_t too_long = 9;
  std::mt19937 random(61);
  for (std::size_t round = 0; round < 150; ++round) {
    const Words words = random_prefix_code(random, 4 + random() % 6, round % 3);
    const auto found = synchronizing_word(code_of(words));
    CAPTURE(concatenated(words, ","));
    CHECK(std::min(found ? found->text.size() : too_long, too_long) ==
          shortest_synchronizing_by_trial(words, too_long));
    const auto pair = find_synchronizing_pair(code_of(words));
    REQUIRE(pair.has_value() == static_cast<bool>(found));
    if (!found) continue;
    CHECK(synchronizes_by_trial(words, found->text));
    CHECK(synchronizes_by_trial(words, synchronizing_word(code_of(words), {0})->text));
    CHECK(pair->before.size() + pair->after.size() <= found->text.size());
  }
}

TEST_CASE("a code that is not prefix has a synchronizing pair") {
  const auto pair = find_synchronizing_pair(Code::from_regex("1(0+1)*"));
  CHECK(pair->before + '|' + pair->after == "1|1");
  CHECK_THROWS_AS((void)find_synchronizing_pair(Code::from_regex("1(0+1)*"), {10}), BudgetError);
}

TEST_CASE("the synchronizing codewords of Salomon's section 3.3") {
  CHECK(synchronizing_rows({"01", "10", "11", "000", "001"}).empty());
  CHECK(synchronizing_rows({"00", "10", "11", "010", "011"}) == Words{"010", "011"});
  CHECK(synchronizing_rows({"10", "11", "000", "001", "010", "011"}).empty());
  CHECK(synchronizing_rows({"01", "11", "000", "001", "100", "101"}) == Words{"101"});
  CHECK(synchronizing_rows({"0001", "001", "0101", "011", "1001", "101", "11"}) ==
        Words{"0001", "001", "1001"});
}

TEST_CASE("synchronizing codewords equal their definition on random codes") {
  std::mt19937 random(72);
  std::size_t seen = 0;
  for (std::size_t round = 0; round < 300; ++round) {
    const Words words = random_prefix_code(random, 4 + random() % 12, round % 3);
    Words expected = words;
    std::erase_if(expected, [&](const std::string& word) {
      return std::ranges::any_of(words, [&](const std::string& other) {
        for (std::size_t cut = 1; cut < word.size(); ++cut) {
          if (other.ends_with(word.substr(0, cut)) && rest_after_words(words, word.substr(cut)) != "")
            return true;
        }
        return other.substr(0, other.size() - 1).find(word) != std::string::npos;
      });
    });
    CHECK(synchronizing_rows(words) == expected);
    seen += expected.size();
  }
  CHECK(seen > 100);
  CHECK_THROWS_AS((void)synchronizing_codewords(inline_code("0,01,10")), PropertyError);
}

TEST_CASE("every complete code without a common divisor can be made to synchronize") {
  int changed = 0;
  for (std::size_t size = 5; size <= 10; ++size) {
    for (const Words& words : complete_codes(size)) {
      const Code code = code_of(words);
      if (synchronizing_word(code, {0})) continue;
      const auto lengths = lengths_in(words);
      if (std::reduce(lengths.begin(), lengths.end(), std::size_t{0},
                      [](auto a, auto b) { return std::gcd(a, b); }) > 1) {
        CHECK_THROWS_AS((void)synchronizing_code(code), PropertyError);
        continue;
      }
      ++changed;
      const Words coloured = words_in(synchronizing_code(code));
      const Words shuffled = words_in(synchronizing_code(code, Preserved::letters));
      CHECK(lengths_in(coloured) == lengths);
      CHECK(std::ranges::equal(words, shuffled, std::ranges::is_permutation));
      CHECK(synchronizes_by_trial(coloured, synchronizing_word(code_of(coloured))->text));
      CHECK(synchronizes_by_trial(shuffled, synchronizing_word(code_of(shuffled))->text));
    }
  }
  CHECK(changed >= 2);  // the two maximal bifix codes of degree 3, at least
}

TEST_CASE("the shortest synchronizing codeword of a length distribution equals brute force") {
  constexpr std::size_t none = 99;
  for (std::size_t size = 2; size <= 9; ++size) {
    std::map<std::vector<std::size_t>, std::size_t> shortest;
    for (const Words& words : complete_codes(size)) {
      auto lengths = lengths_in(words);
      std::ranges::sort(lengths);
      std::size_t& least = shortest.try_emplace(lengths, none).first->second;
      for (const std::string& word : words) {
        if (word.size() < least && synchronizes_by_trial(words, word)) least = word.size();
      }
    }
    for (const auto& [lengths, least] : shortest) {
      const auto found = synchronous_huffman(dyadic_weights(lengths), SynchronousAim::shortest_codeword);
      CHECK((found ? found->codewords[0].size() : none) == least);
      if (!found) continue;
      CHECK(found->is_shortest);
      CHECK(lengths_in(words_in(found->table)) == lengths);
      CHECK(synchronizes_by_trial(words_in(found->table), found->codewords[0]));
    }
  }
}

TEST_CASE("Ferguson and Rabinowitz's gapless sources without a synchronous code") {
  for (const std::size_t longest : {3U, 4U, 5U}) {  // (0, 1, 6), (0, 1, 1, 10) and (0, 1, 1, 1, 18)
    std::vector<std::size_t> lengths((1U << (longest - 1)) + 2, longest);
    for (std::size_t length = 2; length < longest; ++length) lengths.push_back(length);
    CHECK_FALSE(synchronous_huffman(dyadic_weights(lengths)));
  }
}

TEST_CASE("the synchronous code for English is at least as good as the published one") {
  const auto found = synchronous_huffman(heaps_english());
  CHECK(found->probability >= 0.0454);
  CHECK(lengths_in(words_in(found->table)) == lengths_in(words_in(huffman(heaps_english()))));
  for (const std::string& word : found->codewords) CHECK(synchronizes_by_trial(words_in(found->table), word));
  CHECK_THROWS_AS((void)synchronous_huffman(heaps_english(), SynchronousAim::shortest_codeword, {100}),
                  BudgetError);
}

}  // namespace codomata::robust_samples
