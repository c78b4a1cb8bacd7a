#include <map>
#include <set>

#include <doctest/doctest.h>

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/optimal/methods.hpp>
#include <codomata/codes/robust/bifix.hpp>
#include <codomata/codes/robust/distance.hpp>
#include <codomata/codes/robust/series.hpp>
#include <codomata/codes/statistics.hpp>

#include "codes/robustness/samples.hpp"

namespace codomata::robust_samples {
namespace {

using Distribution = std::vector<std::uint64_t>;

Distribution distribution_of(const Words& words) {
  Distribution counts;
  for (const std::string& word : words) {
    counts.resize(std::max(counts.size(), word.size()));
    ++counts[word.size() - 1];
  }
  return counts;
}

bool is_realizable(const Distribution& counts) { return static_cast<bool>(bifix_code_with_lengths(counts)); }

// Those to which no word of at most `longest` letters can be added.
std::set<Distribution> maximal_distributions(std::size_t longest) {
  std::set<Distribution> maximal;
  std::set<Distribution> seen;
  for (std::vector<Distribution> pending{Distribution(longest)}; !pending.empty();) {
    const Distribution counts = pending.back();
    pending.pop_back();
    bool can_grow = false;
    for (std::size_t at = 0; at < longest; ++at) {
      Distribution more = counts;
      ++more[at];
      if (!seen.contains(more) && !is_realizable(more)) continue;
      can_grow = true;
      if (seen.insert(more).second) pending.push_back(more);
    }
    if (!can_grow) maximal.insert(counts);
  }
  return maximal;
}

Weights zipf_weights(std::uint64_t size) {
  std::vector<std::uint64_t> counts;
  for (std::uint64_t rank = 1; rank <= size; ++rank) counts.push_back(1'000'000 / rank);
  return Weights(counts);
}

}  // namespace

TEST_CASE("bifix_code keeps every promise of its options") {
  std::mt19937 random(64);
  for (int round = 0; round < 60; ++round) {
    std::vector<std::uint64_t> counts{1};
    for (std::size_t more = random() % 14; more > 0; --more) counts.push_back(random() % 4 << random() % 12);
    const BifixOptions options{.radix = 2 + random() % 5 / 2,
                               .free_distance = 1 + random() % 5,
                               .is_symmetric = round % 2 == 0,
                               .budget = {100'000}};
    const Words words = words_in(bifix_code(Weights(counts), options));
    CAPTURE(concatenated(words, ","));
    CHECK(words.size() == counts.size());
    CHECK(are_bifix(words));
    if (words.size() > 1) CHECK(free_distance(code_of(words))->distance >= options.free_distance);
    for (const std::string& word : words) {
      CHECK(std::ranges::max(word) < static_cast<char>('0' + options.radix));
      if (options.is_symmetric) CHECK(word == std::string(word.rbegin(), word.rend()));
    }
  }
}

TEST_CASE("bifix_code comes within 5% of Huffman") {
  std::vector<std::uint64_t> halving(100, 1);
  for (unsigned rank = 0; rank < 60; ++rank) halving[rank] <<= 60 - rank;
  for (const Weights& weights : {zipf_weights(26), zipf_weights(256), Weights(halving), heaps_english()}) {
    const Table table = bifix_code(weights, {.budget = {1'000'000}});
    CHECK(are_bifix(words_in(table)));
    CHECK(length_statistics(table, weights).average_length <=
          1.05 * length_statistics(huffman(weights), weights).average_length);
  }
}

TEST_CASE("bifix_code keeps its lists short where beginnings must differ more than ends") {
  const Table table = bifix_code(heaps_english(), {.radix = 3, .free_distance = 3, .budget = {100'000}});
  CHECK(free_distance(Code::from_table(table))->distance == 3);
}

TEST_CASE("build calls a bifix code optimal only if its cost is exactly Huffman's") {
  std::vector<std::uint64_t> doubling;
  for (unsigned rank = 0; rank < 60; ++rank) doubling.push_back(std::uint64_t{1} << rank);
  const auto verdict = [](const Weights& weights) {
    return build_code(build_method("bifix"), weights).notes.back();
  };
  CHECK(verdict(Weights(doubling)).starts_with("optimal: not proven"));
  CHECK(verdict(Weights({1, 1, 1, 1})) == "optimal: proven");
}

TEST_CASE("bifix_code heeds a longest word") {
  CHECK(distribution_of(words_in(bifix_code(zipf_weights(26), {.max_length = 5, .budget = {100'000}})))
            .size() == 5);
  CHECK_THROWS_AS((void)bifix_code(zipf_weights(26), {.max_length = 4}), InputError);
  CHECK_THROWS_AS((void)bifix_code(zipf_weights(26), {.max_length = 5, .is_symmetric = true}), InputError);
  CHECK_THROWS_AS((void)bifix_code(zipf_weights(26), {.free_distance = 0}), InputError);
}

TEST_CASE("a bifix code from its lengths") {
  Distribution sparse(30);
  sparse.front() = sparse.back() = 1;
  const Distribution english =
      distribution_of(words_in(bifix_code(heaps_english(), {.budget = {1'000'000}})));
  for (const Distribution& counts : {Distribution{0, 1, 3, 3, 2}, sparse, english}) {
    const auto words = bifix_code_with_lengths(counts);
    REQUIRE(words);
    CHECK(are_bifix(*words));
    CHECK(distribution_of(*words) == counts);
  }
  CHECK(describe(bifix_code_with_lengths(Distribution{0, 1, 3, 3, 3}).witness()) ==
        "the shorter words leave at most 2 words of length 5, and 3 are wanted");
  CHECK(bifix_code_with_lengths(Distribution{1, 2}).witness().most == 1);
  CHECK(bifix_code_with_lengths(Distribution{1, UINT64_MAX}).witness().length == 2);
  CHECK_THROWS_AS((void)bifix_code_with_lengths(Distribution{0, 1, 3, 3, 3}, 2, {10}), BudgetError);
}

TEST_CASE("Table 12.5 of Béal et al.") {
  CHECK(maximal_distributions(2) == std::set<Distribution>{{2, 0}, {1, 1}, {0, 4}});
  CHECK(maximal_distributions(3) ==
        std::set<Distribution>{
            {2, 0, 0}, {1, 1, 1}, {1, 0, 2}, {0, 4, 0}, {0, 3, 1}, {0, 2, 2}, {0, 1, 5}, {0, 0, 8}});
  CHECK(maximal_distributions(4) ==
        std::set<Distribution>{{2, 0, 0, 0}, {1, 1, 1, 1}, {1, 0, 2, 1}, {1, 0, 1, 3},  {1, 0, 0, 4},
                               {0, 4, 0, 0}, {0, 3, 1, 0}, {0, 3, 0, 1}, {0, 2, 2, 2},  {0, 2, 1, 3},
                               {0, 2, 0, 4}, {0, 1, 5, 1}, {0, 1, 4, 4}, {0, 1, 3, 5},  {0, 1, 2, 6},
                               {0, 1, 1, 7}, {0, 1, 0, 9}, {0, 0, 8, 0}, {0, 0, 7, 1},  {0, 0, 6, 2},
                               {0, 0, 5, 4}, {0, 0, 4, 6}, {0, 0, 3, 8}, {0, 0, 2, 10}, {0, 0, 1, 13},
                               {0, 0, 0, 16}});
}

TEST_CASE("the finite maximal bifix codes up to degree 4") {
  const std::array<std::size_t, 4> expected{1, 1, 3, 73};
  std::map<Distribution, int> codes_with;
  for (std::size_t degree = 1; degree <= 4; ++degree) {
    const auto codes = maximal_bifix_codes(degree);
    CHECK(codes.size() == expected.at(degree - 1));
    for (const Words& words : codes) {
      CHECK(are_bifix(words));
      CHECK(bifix_degree(code_of(words)) == degree);
      ++codes_with[distribution_of(words)];
    }
  }
  CHECK(codes_with[{0, 1, 4, 4}] == 2);  // Table 12.6
  CHECK(codes_with[{0, 0, 1, 12, 4}] == 6);
  CHECK_THROWS_AS((void)maximal_bifix_codes(5, 2, {100'000}), BudgetError);
}

}  // namespace codomata::robust_samples
