#include <doctest/doctest.h>

#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/robust/error_spread.hpp>
#include <codomata/codes/robust/ranking.hpp>
#include <codomata/codes/robust/sensitivity.hpp>
#include <codomata/codes/robust/synchronization.hpp>

#include "samples.hpp"
#include "support/refusal.hpp"

namespace codomata::robust_samples {
namespace {

WeightedCode english_in(std::string_view definition) {
  return WeightedCode::from_codec(*standard_catalogue().load(definition), heaps_english());
}

doctest::Approx to_three_places(double value) {
  return doctest::Approx(value).scale(1e6).epsilon(0.00051e-6);
}

// Flips one bit of long random messages of a complete prefix code, and compares the two parses.
double loss_by_trial(const Words& words, std::mt19937& random, int trials) {
  std::size_t lost = 0;
  for (int trial = 0; trial < trials; ++trial) {
    const Words message = random_message(random, words, 200);
    std::string text = concatenated(message);
    text[100 + random() % 100] ^= 1;
    std::vector<std::string_view> decoded(text.size());
    for (std::size_t start = 0, end = 1; end <= text.size(); ++end) {
      const std::string_view word = std::string_view(text).substr(start, end - start);
      if (std::ranges::find(words, word) != words.end()) decoded[std::exchange(start, end)] = word;
    }
    std::size_t place = 0;
    for (const std::string& word : message)
      lost += decoded[std::exchange(place, place + word.size())] != word ? 1U : 0U;
  }
  return static_cast<double>(lost) / trials;
}

}  // namespace

TEST_CASE("Fraenkel and Klein's Fibonacci codes on English") {
  const std::vector<std::tuple<std::string, double, double>> rows{
      {"fibonacci", 4.895, 1.791}, {"fibonacci-c2", 5.298, 1.377}, {"fibonacci-c3", 4.891, 1.838}};
  for (const auto& [name, length, factor] : rows) {
    const WeightedCode source = english_in(name);
    CHECK(source.average_length() == to_three_places(length));
    CHECK(sensitivity(source).value() == to_three_places(factor));
    CHECK(sensitivity(source, ErrorKind::flip) <= sensitivity(source));
  }
}

// The paper's formula for C3, 1 + (3 + p2) / L = 1.633, takes an error in a last bit to lose at most two
// words.
TEST_CASE(
    "in C3 a flip of any word's last bit can lose three words, which adds 1 / L to the paper's formula") {
  const WeightedCode source = english_in("fibonacci-c3");
  const Decoder decoder(standard_catalogue().load("fibonacci-c3")->code());
  for (const TableRow& row : standard_catalogue().load("fibonacci-c3")->rows({.count = 26}, {})) {
    std::string text = row.codeword + "111" + "101";
    text[row.codeword.size() - 1] = '0';
    const Words decoded = decoder.decode(text);
    REQUIRE(decoded.size() == 2);
    CHECK(decoded[0] != row.symbol);
    CHECK(decoded[1] == "8");  // 11101
  }
  const double printed = 1 + (3 + source.probabilities()[1]) / source.average_length();
  CHECK(printed == to_three_places(1.633));
  CHECK(sensitivity(source).value() == doctest::Approx(printed + 1 / source.average_length()));
}

TEST_CASE("a table gives its shortest words to a smaller source") {
  CHECK(words_in(assign_by_rank(Weights({1, 2}), *standard_catalogue().load("111,110,0"))) ==
        Words{"111", "0"});
}

TEST_CASE("Fraenkel and Klein's formulas for semaphore codes") {
  const WeightedCode unary = english_in("regex:0*1");
  CHECK(sensitivity(unary).value() == doctest::Approx(1 + 1 / unary.average_length()));
  CHECK(synchronous_sensitivity(unary).value() == doctest::Approx(1));
  const WeightedCode semaphore = english_in("semaphore:110");
  CHECK(sensitivity(semaphore).value() == doctest::Approx(1 + 3 / semaphore.average_length()));
}

TEST_CASE("Fraenkel and Klein's Huffman code on English") {
  const Words words{"011",     "111",      "0001",      "0011",       "0100",      "0101",   "1010",
                    "1011",    "1100",     "11011",     "11010",      "10011",     "10010",  "00101",
                    "00100",   "00001",    "000000",    "000001",     "100001",    "100010", "100011",
                    "1000001", "10000001", "100000001", "1000000001", "1000000000"};
  const Weights english = heaps_english();
  const WeightedCode source(Code::from_table(assign_by_rank(english, words)), english);
  CHECK(source.average_length() == to_three_places(4.185));
  CHECK(WeightedCode(Code::from_table(huffman(english)), english).average_length() == to_three_places(4.185));
  CHECK(english.symbols().spell(synchronizing_codewords(source.code())) == "LK");
  CHECK(synchronous_sensitivity(source).value() == doctest::Approx(14.21).epsilon(0.0004));
  CHECK_FALSE(sensitivity(source));
  for (const auto& [block, length, factor] :
       {std::tuple(10U, 5.041, 1.238), {12U, 4.875, 1.486}, {20U, 4.574, 2.458}, {100U, 4.258, 12.036}}) {
    CHECK(estimate_for_blocks(source, block).average_length == to_three_places(length));
    CHECK(estimate_for_blocks(source, block).flip_sensitivity == to_three_places(factor));
  }
  CHECK_THROWS_AS((void)estimate_for_blocks(source, 9), InputError);
}

TEST_CASE("a block code loses one symbol to a flip, and all to a deletion") {
  for (const std::string_view words : {"00,01,10,11", "0011,0101,1110"}) {
    const WeightedCode source(inline_code(words));
    CHECK(sensitivity(source, ErrorKind::flip).value() == doctest::Approx(1));
    CHECK(expected_loss(source).value() == doctest::Approx(1));
    CHECK_FALSE(sensitivity(source));
    CHECK_FALSE(expected_loss(source, ErrorKind::deletion));
    CHECK(simulate_loss(source, ErrorKind::deletion, {.trials = 20, .horizon = 50}).unrecovered == 20);
  }
}

TEST_CASE("the expected loss equals that of flipping bits") {
  // In the unary code a flip loses its own word, and the next if it strikes the last bit.
  CHECK(expected_loss(english_in("regex:0*1")).value() ==
        doctest::Approx(1 + 1 / english_in("regex:0*1").average_length()));
  std::mt19937 random(63);
  for (const Words& words : {Words{"00", "10", "11", "010", "011"}, Words{"0", "10", "110", "111"},
                             Words{"01", "11", "000", "001", "100", "101"}}) {
    const Code code = code_of(words);
    const WeightedCode source(code, Weights(code.symbols(), std::vector<std::uint64_t>(words.size(), 1)));
    CHECK(expected_loss(source).value() == doctest::Approx(loss_by_trial(words, random, 4000)).epsilon(0.05));
  }
}

TEST_CASE("the simulation agrees with the Markov chain, also on incomplete codes and with look-ahead") {
  for (const std::string_view words : {"01,10,110,111", "1,101,1001,10001", "0,12,11,20,210", "0,11,101"}) {
    const WeightedCode source(inline_code(words));
    for (const ErrorKind kind : all_error_kinds) {
      const SimulatedLoss simulated = simulate_loss(source, kind);
      CHECK(simulated.unrecovered == 0);
      CHECK(simulated.mean == doctest::Approx(expected_loss(source, kind).value()).epsilon(0.04));
    }
    CHECK(simulate_loss(source, ErrorKind::flip, {.seed = 2}).mean !=
          simulate_loss(source, ErrorKind::flip).mean);
    const auto [sent, decoded, flipped] = damaged_message(source);
    CHECK(differences(concatenated(sent.codewords), concatenated(decoded.codewords)) == 1);
    CHECK(concatenated(sent.codewords).at(flipped) != concatenated(decoded.codewords).at(flipped));
  }
}

TEST_CASE("measuring the spread says why it cannot") {
  const auto refusal = [](std::string_view words) {
    return refusal_of([&] { return expected_loss(WeightedCode(inline_code(words))); });
  };
  CHECK(refusal("0,01,11").find("needs a finite delay") != std::string::npos);
  CHECK(refusal("0,01,10").find("'010' is both") != std::string::npos);
  CHECK(refusal_of([] { return WeightedCode(inline_code("E=0,T=1"), heaps_english()); }) ==
        "'A' has a weight, but no codeword");
  CHECK_THROWS_AS((void)expected_loss(english_in("fibonacci"), ErrorKind::flip, {100}), BudgetError);
}

}  // namespace codomata::robust_samples
