#include <random>

#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/constrained/capacity.hpp>
#include <codomata/constrained/design.hpp>
#include <codomata/constrained/design_report.hpp>
#include <codomata/constrained/load_constraint.hpp>

#include "support/scans.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t short_search = 300'000;

void check_by_running(const FixedRateEncoder& encoder, const testing::Scan& scan, std::size_t length = 300) {
  const EncoderCodec codec(encoder);
  for (const std::string& message :
       {std::string(), std::string(40, '\0'), std::string(40, '\xff'), testing::seeded_bytes(length, 1)}) {
    const std::string sent = testing::sent_by(codec, message);
    CHECK(scan(sent));
    CHECK(testing::received_by(codec, sent).message == message);
  }
}

}  // namespace

TEST_CASE("state splitting matches the best known run-length codes") {
  struct Known {
    std::size_t d, k;
    Rate rate;
    std::size_t states, bound;
  };
  for (const Known known : {Known{0, 1, {2, 3}, 2, 2}, Known{1, 3, {1, 2}, 2, 1}, Known{1, 7, {2, 3}, 4, 3},
                            Known{2, 7, {1, 2}, 5, 4}, Known{0, 2, {4, 5}, 1, 1}, Known{0, 3, {8, 9}, 1, 1},
                            Known{2, 10, {8, 16}, 4, 1}}) {
    const Constraint constraint = rll(known.d, known.k);
    CAPTURE(constraint.name());
    const FixedRateEncoder encoder = design_encoder(constraint, known.rate, {.enough_states = known.states});
    CHECK(encoder.machine().state_count() <= known.states);
    CHECK(encoder.rate() == known.rate);
    CHECK(state_lower_bound(constraint, known.rate) == known.bound);
    CHECK(static_cast<bool>(sliding_window(encoder)));
    check_by_running(encoder, testing::rll_scan(known.d, known.k), 3000);
  }
}

TEST_CASE("the labels of rll:1,3 need no window, as those of MFM do not") {
  const DesignReport report = verify_design(design_encoder(rll(1, 3), {1, 2}), rll(1, 3));
  CHECK(report.states == 2);
  CHECK(*report.window == Window{0, 0});
  CHECK(report.error_spread == 1);
  CHECK(report.efficiency == doctest::Approx(0.5 / 0.5514630897));
}

TEST_CASE("other constraints design too") {
  const auto designed = [](const char* spec, Rate rate) {
    return design_encoder(load_constraint(spec), rate, {.budget = {short_search}});
  };
  check_by_running(designed("mtr:2,8", {6, 7}), testing::forbidding_scan({"111", "000000000"}));
  check_by_running(designed("gi:3,3", {8, 9}), testing::gi_scan(3, 3));
  check_by_running(designed("rds:3", {1, 2}), testing::rds_scan(3));  // at the capacity itself
  check_by_running(designed("rds:4", {2, 3}), testing::rds_scan(4));
  check_by_running(designed("rds:7", {8, 10}), testing::rds_scan(7));
  check_by_running(designed("homopolymer:1", {3, 2}), testing::forbidding_scan({"AA", "CC", "GG", "TT"}));
  check_by_running(designed("alphabet:012+forbid:20,21", {2, 2}), testing::forbidding_scan({"20", "21"}));
  check_by_running(designed("rll:1,6", {2, 3}), testing::rll_scan(1, 6));  // 99.6% of the capacity
}

TEST_CASE("any list of forbidden words gets a sliding-block decoder, even with no budget") {
  std::mt19937 random(7);
  int designs = 0;
  for (int round = 0; round < 80; ++round) {
    const Alphabet alphabet = Alphabet::digits(2 + random() % 2);
    std::vector<Word> words(1 + random() % 3);
    std::vector<std::string> texts;
    for (Word& word : words) {
      word.resize(3 + random() % 3);
      for (Letter& letter : word) letter = static_cast<Letter>(random() % alphabet.size());
      texts.push_back(alphabet.spell(word));
    }
    const Constraint constraint = forbid(alphabet, words);
    const auto rates = rates_worth_trying(capacity(constraint), 2 + random() % 4);
    if (rates.empty()) continue;
    CAPTURE(constraint.name());
    const FixedRateEncoder encoder = design_encoder(constraint, rates.back(), {.budget = {0}});
    CHECK(static_cast<bool>(sliding_window(encoder)));
    CHECK(encoder.machine().state_count() >= state_lower_bound(constraint, rates.back()));
    check_by_running(encoder, testing::forbidding_scan(texts));
    ++designs;
  }
  CHECK(designs > 60);
}

TEST_CASE("the search repeats itself, and a greater budget does no worse") {
  const auto designed = [](std::uint64_t budget) {
    return design_encoder(rll(3, 7), {2, 5}, {.budget = {budget}});
  };
  CHECK(testing::file_of(designed(short_search)) == testing::file_of(designed(short_search)));
  CHECK(designed(30 * short_search).machine().state_count() < designed(0).machine().state_count());

  std::vector<DesignProgress> seen;
  const auto watch = [&](const DesignProgress& progress) { seen.push_back(progress); };
  (void)design_encoder(rll(3, 7), {2, 5}, {.budget = {short_search}, .on_progress = watch});
  CHECK(std::ranges::is_sorted(seen, {}, &DesignProgress::share_of_budget));
  CHECK(seen.back().share_of_budget == 1);
}

TEST_CASE("every round of splitting keeps an approximate eigenvector, and the last has weights of 1") {
  const auto rounds = splitting_rounds(rll(2, 7), {1, 2}, {.enough_states = 5});
  for (const auto& [graph, weights] : rounds) {
    for (const StateId state : graph.states()) {
      std::uint64_t supply = 0;
      for (const EdgeId edge : graph.edges_from(state)) supply += weights[graph.target(edge)];
      CHECK(supply >= 2 * weights[state]);
    }
  }
  CHECK(std::vector(rounds.back().weights.begin(), rounds.back().weights.end()) ==
        std::vector<std::uint64_t>(5, 1));
}

TEST_CASE("block codes and principal states are found where they exist, and refused elsewhere") {
  check_by_running(design_block_code(rll(1, unbounded), {3, 5}), testing::forbidding_scan({"11"}));
  check_by_running(design_block_code(rll(2, 10), {8, 17}), testing::rll_scan(2, 10));
  CHECK_THROWS_AS((void)design_block_code(rll(1, 3), {1, 2}), PropertyError);
  const FixedRateEncoder mfm = design_by_principal_states(rll(1, 3), {1, 2});
  CHECK(*look_ahead(mfm) == 0);
  check_by_running(mfm, testing::rll_scan(1, 3));
  CHECK_THROWS_AS((void)design_by_principal_states(rll(2, 7), {1, 2}), PropertyError);
}

TEST_CASE("verification refuses an encoder that breaks the constraint or loses data") {
  const auto block_code = [](const Word& zero, const Word& one) {
    TransducerBuilder builder(Alphabet::binary(), Alphabet::binary());
    const StateId state = builder.add_state();
    builder.set_initial(state);
    builder.set_final(state);
    builder.add_edge(state, state, Letter{0}, zero);
    builder.add_edge(state, state, Letter{1}, one);
    return FixedRateEncoder(std::move(builder).build());
  };
  CHECK(verify_design(block_code({0, 1}, {1, 0}), rds(3)).states == 1);
  CHECK_THROWS_AS((void)verify_design(block_code({0, 1}, {1, 0}), rll(1, 3)), PropertyError);
  CHECK_THROWS_AS((void)verify_design(block_code({0, 1}, {0, 1}), rll(1, 3)), PropertyError);
}

}  // namespace codomata
