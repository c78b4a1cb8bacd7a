#include <bitset>

#include <doctest/doctest.h>

#include <codomata/codes/decoder.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/codes/optimal/alphabetic.hpp>
#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/optimal/one_ended.hpp>
#include <codomata/codes/optimal/prefix_synchronized.hpp>
#include <codomata/codes/optimal/shannon.hpp>
#include <codomata/codes/optimal/unequal_costs.hpp>
#include <codomata/codes/statistics.hpp>

#include "brute_force.hpp"
#include "support/command.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

using Counts = std::vector<std::uint64_t>;
using Lengths = std::vector<std::uint32_t>;
using Codewords = std::vector<std::string>;

std::uint64_t huffman_cost(const Counts& counts, const HuffmanOptions& options = {}) {
  return prefix_cost(huffman(Weights(counts), options), Weights(counts), Counts(options.radix, 1));
}

Table from_lengths(const Lengths& lengths, std::size_t radix = 2) {
  return canonical_code({Alphabet::numbers(lengths.size()), lengths}, radix);
}

TEST_CASE("Huffman codes have the published costs") {
  CHECK(huffman_cost({2, 2, 3, 3, 3, 5}) == 46);         // Béal et al., Example 12.6
  CHECK(huffman_cost({1, 4, 1}) == 8);                   // Example 12.8
  CHECK(huffman_cost({1, 1, 1, 2, 3, 5, 5, 12}) == 76);  // Salomon, Figure 1.17
  CHECK(huffman_cost({55, 25, 15, 3, 2}) == 170);        // 1.13.4
  CHECK(huffman_cost({15, 15, 20, 25, 25}) == 230);      // 1.13.6
  CHECK(huffman_cost({15, 15, 20, 25, 25}, {3}) == 150);
  CHECK(huffman_cost({2, 3, 4, 4, 12, 26, 49}, {3}) == 134);
  CHECK(huffman_cost({4, 1, 1, 1, 1, 1, 1}) == 26);
  CHECK(huffman_lengths(Counts{1, 30, 34, 35}) == Lengths{3, 3, 2, 1});                      // Table 1.18
  CHECK(huffman_lengths(Counts{25, 20, 13, 17, 9, 11, 5}) == Lengths{2, 2, 3, 3, 4, 3, 4});  // 1.13.8
  CHECK(huffman_lengths(Counts{67, 11, 7, 6, 5, 4}) == Lengths{1, 3, 3, 3, 4, 4});
  CHECK(huffman_lengths(Counts(6, 1)) == Lengths{2, 2, 3, 3, 3, 3});  // Table 1.21
  const Weights weights({4, 2, 2, 1, 1});                             // Figure 1.16
  CHECK(length_statistics(huffman(weights), weights).variance == doctest::Approx(0.16));
}

TEST_CASE("Huffman codes meet the field cases") {
  CHECK(huffman(Weights(Counts{5})) == Table{{"0", "0"}});
  CHECK(huffman_lengths(Counts{16, 8, 4, 2, 1, 1}, {2, 3}) == Lengths{2, 2, 3, 3, 3, 3});
  CHECK(huffman_cost({16, 8, 4, 2, 1, 1}, {2, 3}) == 72);
  CHECK(contains(refusal_of([] {
                   return huffman_cost(Counts(9, 1), {2, 3});
                 }),
                 "the least that serves is 4"));
  CHECK(contains(refusal_of([] { return huffman_cost({1}, {2, 0}); }), "too short"));

  Counts doubling{1};
  for (int power = 0; power <= 32; ++power) doubling.push_back(std::uint64_t{1} << power);
  const Table table = huffman(Weights(doubling));
  CHECK(table[0].codeword.size() == 33);
  const Code code = Code::from_table(table);
  const Codewords message{"0", "1", "33", "2", "1"};
  CHECK(Decoder(code).decode(Encoder(code).encode(message)) == message);
}

TEST_CASE("sums past 64 bits stay exact") {
  const Counts counts{UINT64_MAX, UINT64_MAX - 1, UINT64_MAX, UINT64_MAX, UINT64_MAX - 2};
  const Weights weights(counts);
  const WeightSum least = WeightSum{UINT64_MAX} * 12 - 9;
  CHECK(huffman_lengths(counts) == Lengths{2, 3, 2, 2, 3});
  CHECK((total_cost(huffman(weights), weights, LetterCosts::equal(2)) == least));
  CHECK((total_cost(garsia_wachs(weights), weights, LetterCosts::equal(2)) == least + 1));
  CHECK((total_cost(itai(weights, LetterCosts::equal(2)), weights, LetterCosts::equal(2)) == least + 1));
  CHECK((karp(weights, LetterCosts({1, 1, 50})).cost == least));
}

TEST_CASE("canonical codes are those of DEFLATE and JPEG") {
  CHECK(codewords_in(from_lengths({3, 3, 3, 3, 3, 2, 4, 4})) ==  // RFC 1951, 3.2.2
        Codewords{"010", "011", "100", "101", "110", "00", "1110", "1111"});
  CHECK(from_lengths({0, 2, 0, 1}) == Table{{"1", "10"}, {"3", "0"}});
  CHECK(codewords_in(from_lengths({2, 2, 2, 3, 4, 4})) == Codewords{"00", "01", "10", "110", "1110", "1111"});
  CHECK(codewords_in(from_lengths({1, 2, 1, 2}, 3)) == Codewords{"0", "20", "1", "21"});
  CHECK(codewords_in(canonical_code(lengths_from_counts(Alphabet::numbers(7), Lengths{0, 1, 5, 1}))) ==
        Codewords{"00", "010", "011", "100", "101", "110", "1110"});
  CHECK(contains(refusal_of([] {
                   return from_lengths({1, 2, 2, 2});
                 }),
                 "Kraft's inequality: their sum is 1.25"));
  CHECK(contains(refusal_of([] { return from_lengths({1, 1, 90}); }), "just above 1"));
  CHECK(contains(refusal_of([] { return from_lengths({0, 0}); }), "every length is 0"));
  CHECK_THROWS_AS(static_cast<void>(from_lengths({UINT32_MAX})), LimitError);
}

TEST_CASE("the canonical codes of the textbooks are these with the letters exchanged") {
  const auto exchanged = [](const Lengths& lengths) {
    Codewords words = codewords_in(from_lengths(lengths));
    for (std::string& word : words) std::ranges::for_each(word, [](char& bit) { bit ^= 1; });
    std::ranges::sort(words);
    return words;
  };
  CHECK(exchanged({3, 3, 3, 3, 2, 2}) ==
        Codewords{"000", "001", "010", "011", "10", "11"});  // Salomon 1.13.8
  CHECK(exchanged({5, 5, 5, 5, 3, 2, 2, 2}) ==
        Codewords{"00000", "00001", "00010", "00011", "001", "01", "10", "11"});
}

TEST_CASE("Shannon and Shannon-Fano codes follow their definitions") {
  const Weights weights({25, 20, 15, 15, 10, 10, 5});
  CHECK(codewords_in(shannon(weights)) == Codewords{"00", "010", "011", "100", "1100", "1101", "11110"});
  CHECK(prefix_cost(shannon_fano(weights), weights) == 270);
  CHECK(codewords_in(shannon_fano(Weights({2, 2, 1, 1, 1, 1}))) ==
        Codewords{"00", "01", "100", "101", "110", "111"});
  CHECK(codewords_in(shannon_fano(Weights({4, 1, 1, 1, 1, 1, 1}))) ==
        Codewords{"00", "01", "100", "101", "110", "1110", "1111"});
  CHECK(contains(refusal_of([] { return shannon(Weights({1, 0})); }), "weight 0"));

  std::mt19937 random(1);
  for (int round = 0; round < 200; ++round) {
    Counts counts = random_counts(random, 30);
    CHECK(prefix_cost(shannon_fano(Weights(counts)), Weights(counts)) != UINT64_MAX);
    for (std::uint64_t& count : counts) ++count;
    const Weights source(counts);
    CHECK(prefix_cost(shannon(source), source) != UINT64_MAX);
    CHECK(length_statistics(shannon(source), source).average_length <= entropy(source) + 1);
  }
}

TEST_CASE("the examples of Béal et al. with order and with letter costs") {
  const Weights five({25, 20, 12, 10, 14});
  CHECK(codewords_in(garsia_wachs(five)) == Codewords{"00", "01", "100", "101", "11"});
  CHECK(prefix_cost(garsia_wachs(five), five) == 184);
  CHECK(prefix_cost(garsia_wachs(Weights({1, 4, 1})), Weights({1, 4, 1})) == 11);
  const Weights weights({5, 8, 2, 10, 4});
  const LetterCosts costs({1, 3, 2});
  CHECK(prefix_cost(itai(weights, costs), weights, {1, 3, 2}) == 86);
  CHECK(prefix_cost(karp(weights, costs).table, weights, {1, 3, 2}) == 71);
  CHECK(prefix_cost(varn(Alphabet::numbers(7), LetterCosts({2, 4, 5})), Weights(Counts(7, 1)), {2, 4, 5}) ==
        45);
  CHECK(capacity(LetterCosts({1, 2})) == doctest::Approx(0.6942419136));  // log2 of the golden ratio
  CHECK(capacity(LetterCosts({3, 3, 3, 3})) == doctest::Approx(2.0 / 3));
  CHECK(cost_bound(Weights({1, 1}), LetterCosts({1, 2})) == doctest::Approx(1.4404200904));
}

TEST_CASE("every optimum equals brute force") {
  std::mt19937 random(2);
  for (int round = 0; round < 250; ++round) {
    const Counts counts = random_counts(random, 7);
    const Counts costs = random_costs(random);
    const Weights weights(counts);
    CAPTURE(round);
    const std::size_t radix = costs.size();
    CHECK(huffman_cost(counts, {radix}) == EveryTree(counts, {Counts(radix, 1)}).least_cost());
    const std::size_t limit = (radix == 2 ? 3 : 2) + random() % 2;
    CHECK(huffman_cost(counts, {radix, limit}) == EveryTree(counts, {Counts(radix, 1), limit}).least_cost());
    CHECK(std::ranges::max(huffman_lengths(counts, {radix, limit})) <= limit);

    const Table ordered = itai(weights, LetterCosts(costs));
    CHECK(std::ranges::is_sorted(codewords_in(ordered)));
    CHECK(prefix_cost(ordered, weights, costs) ==
          EveryTree(counts, {.costs = costs, .is_alphabetic = true}).least_cost());
    CHECK(prefix_cost(garsia_wachs(weights), weights) ==
          EveryTree(counts, {.is_alphabetic = true}).least_cost());

    const std::uint64_t least = EveryTree(counts, {costs}).least_cost();
    const KarpCode best =
        karp(weights, LetterCosts(costs), round % 2 == 0 ? Budget{5000} : default_karp_budget);
    CHECK(best.is_optimal());
    CHECK(prefix_cost(best.table, weights, costs) == least);
    const KarpCode hasty = karp(weights, LetterCosts(costs), Budget{1});
    CHECK((hasty.lower_bound <= least));
    CHECK((hasty.cost == prefix_cost(hasty.table, weights, costs)));

    const Table ended = one_ended(weights);
    CHECK(std::ranges::all_of(ended, [](const TableRow& row) { return row.codeword.ends_with('1'); }));
    CHECK(prefix_cost(ended, weights) == EveryTree(counts, {.ends_in_one = true}).least_cost());

    const Counts ones(counts.size(), 1);
    CHECK(prefix_cost(varn(weights.symbols(), LetterCosts(costs)), Weights(ones), costs) ==
          EveryTree(ones, {costs}).least_cost());
  }
}

TEST_CASE("Huffman's variance is the least of all optimal codes") {
  std::mt19937 random(3);
  for (int round = 0; round < 100; ++round) {
    Counts counts(5);
    for (std::uint64_t& count : counts) count = 1 + random() % 4;
    const auto moments = [&](const Lengths& lengths) {
      std::pair<std::uint64_t, std::uint64_t> sums;
      for (std::size_t at = 0; at < counts.size(); ++at) {
        sums.first += counts[at] * lengths[at];
        sums.second += counts[at] * lengths[at] * lengths[at];
      }
      return sums;
    };
    auto best = moments(Lengths(5, 3));
    for (Lengths lengths : {Lengths{1, 2, 3, 4, 4}, Lengths{1, 3, 3, 3, 3}, Lengths{2, 2, 2, 3, 3}}) {
      for (bool has_more = true; has_more; has_more = std::ranges::next_permutation(lengths).found)
        best = std::min(best, moments(lengths));
    }
    CHECK(moments(huffman_lengths(counts)) == best);
  }
}

TEST_CASE("the algorithms agree with each other beyond the reach of brute force") {
  std::mt19937 random(4);
  for (int round = 0; round < 150; ++round) {
    Counts counts = random_counts(random, 120);
    if (round % 3 == 0) std::ranges::sort(counts, std::greater());
    if (round % 6 == 0) std::ranges::rotate(counts, counts.begin() + std::ssize(counts) / 3);
    const Weights weights(counts);
    const Table ordered = garsia_wachs(weights);
    CHECK(std::ranges::is_sorted(codewords_in(ordered)));
    CHECK(prefix_cost(ordered, weights) == prefix_cost(itai(weights, LetterCosts::equal(2)), weights));

    const Counts costs = random_costs(random);
    const Weights equal(Counts(1 + random() % 25, 1));
    CHECK((karp(equal, LetterCosts(costs), Budget{20'000}).cost ==
           prefix_cost(varn(equal.symbols(), LetterCosts(costs)), equal, costs)));
  }
}

TEST_CASE("weights of zero do not make words long") {
  Counts counts(5000);
  counts[2500] = 1;
  for (const Table& table :
       {huffman(Weights(counts)), garsia_wachs(Weights(counts)), shannon_fano(Weights(counts))}) {
    CHECK(std::ranges::max(codewords_in(table), {}, &std::string::size).size() <= 15);
  }
}

TEST_CASE("codes that end in 1") {
  const Weights weights({26, 24, 14, 13, 12, 11});  // Salomon 2.26
  const Table code{{"0", "00"}, {"1", "10"}, {"2", "010"}, {"3", "011"}, {"4", "110"}, {"5", "111"}};
  const Table derived = derive_one_ended(code, weights);
  CHECK(codewords_in(derived) == Codewords{"11", "01", "101", "1001", "001", "0001"});
  CHECK(prefix_cost(derived, weights) == 274);
  CHECK(prefix_cost(one_ended(weights), weights) == 273);
}

TEST_CASE("prefix-synchronized codes have the sizes of Béal et al., Table 12.2") {
  CHECK(codewords_in(prefix_synchronized({2, "101", 5}).table) == Codewords{"10100", "10111"});
  const std::map<std::string, std::size_t> at_length_12{{"11", 55},    {"10", 11},    {"111", 81},
                                                        {"110", 143},  {"101", 114},  {"1111", 56},
                                                        {"1110", 177}, {"1010", 115}, {"1001", 136}};
  for (const auto& entry : at_length_12) {
    const std::string& prefix = entry.first;
    Codewords expected;
    for (unsigned number = 0; number < 1U << 12; ++number) {
      const std::string word = std::bitset<12>(number).to_string();
      if (word.starts_with(prefix) && (word + prefix).find(prefix, 1) == word.size())
        expected.push_back(word);
    }
    CAPTURE(prefix);
    CHECK(codewords_in(prefix_synchronized({2, prefix, 12}).table) == expected);
    CHECK(expected.size() == entry.second);
  }
  const PrefixSynchronizedCode bytes = prefix_synchronized(Alphabet::numbers(177));
  CHECK(bytes.prefix == "1110");
  CHECK(bytes.table[176].codeword.size() == 12);
  CHECK(contains(refusal_of([] {
                   return prefix_synchronized(Alphabet::numbers(3), {2, "101", 5});
                 }),
                 "allows 2 words"));
  CHECK(contains(refusal_of([] {
                   return prefix_synchronized(Alphabet::numbers(3), {2, "1"});
                 }),
                 "allows 1 word"));
}

}  // namespace
}  // namespace codomata::testing
