// The search ends within three times the lower bound, or else brute force shows that it cannot.
#include <bit>
#include <random>

#include <doctest/doctest.h>

#include <codomata/constrained/design.hpp>

#include "support/scans.hpp"

namespace codomata {
namespace {

// A codeword, and where it leads: a state of the encoder, or a set of the constraint's as a mask.
using TinyEdge = std::pair<unsigned, unsigned>;
using TinyEncoder = std::array<std::vector<TinyEdge>, 3>;

// The words that may follow each of the runs of zeros in `runs`, with the runs that they leave.
std::vector<TinyEdge> words_after(unsigned runs, unsigned d, unsigned k, std::size_t q) {
  const unsigned all = (2U << k) - 1;
  std::vector<TinyEdge> words;
  for (unsigned word = 0; word < 1U << q; ++word) {
    unsigned now = runs;
    for (std::size_t at = 0; at < q && now != 0; ++at) {
      const bool is_one = (word >> at & 1U) != 0;
      const bool is_allowed = is_one ? now % (1U << d) == 0 : now << 1 <= all;
      const unsigned next = is_one ? 1 : now << 1;
      now = is_allowed ? next : 0;
    }
    if (now != 0) words.emplace_back(word, now);
  }
  return words;
}

bool has_no_two_paths_alike(const TinyEncoder& encoder) {
  std::vector<std::array<unsigned, 2>> pairs{{0, 0}, {1, 1}, {2, 2}};
  for (std::size_t at = 0; at < pairs.size(); ++at) {
    const auto [one, other] = pairs[at];
    for (const TinyEdge& left : encoder[one]) {
      for (const TinyEdge& right : encoder[other]) {
        if (&left == &right || left.first != right.first) continue;
        if (left.second == right.second) return false;
        const std::array next{left.second, right.second};
        if (std::ranges::count(pairs, next) == 0) pairs.push_back(next);
      }
    }
  }
  return true;
}

std::vector<std::vector<TinyEdge>> subsets_of(const std::vector<TinyEdge>& edges, int size) {
  std::vector<std::vector<TinyEdge>> subsets;
  for (unsigned mask = 0; mask < 1U << edges.size(); ++mask) {
    if (std::popcount(mask) != size) continue;
    subsets.emplace_back();
    for (std::size_t at = 0; at < edges.size(); ++at) {
      if ((mask >> at & 1U) != 0) subsets.back().push_back(edges[at]);
    }
  }
  return subsets;
}

bool has_lossless_choice(const TinyEncoder& possible, int inputs) {
  if (std::ranges::any_of(possible, [&](const auto& edges) { return std::cmp_less(edges.size(), inputs); }))
    return false;
  const std::array choices{subsets_of(possible[0], inputs), subsets_of(possible[1], inputs),
                           subsets_of(possible[2], inputs)};
  for (const auto& first : choices[0]) {
    for (const auto& second : choices[1]) {
      const auto completes = [&](const auto& third) {
        return has_no_two_paths_alike({first, second, third});
      };
      if (std::ranges::any_of(choices[2], completes)) return true;
    }
  }
  return false;
}

// Each state of an encoder is entered after some set of runs. This tries all three such sets.
bool has_encoder_of_three_states(unsigned d, unsigned k, Rate rate) {
  std::vector<std::pair<unsigned, std::vector<TinyEdge>>> sets;
  for (unsigned runs = 1; runs < 2U << k; ++runs) {
    if (auto words = words_after(runs, d, k, rate.q); !words.empty())
      sets.emplace_back(runs, std::move(words));
  }
  const std::size_t count = sets.size();
  for (std::size_t number = 0; number < count * count * count; ++number) {
    const std::array chosen{number % count, number / count % count, number / count / count};
    if (!std::ranges::is_sorted(chosen)) continue;
    TinyEncoder possible;
    for (unsigned pair = 0; pair < 9; ++pair) {
      for (const auto& [word, runs] : sets[chosen[pair / 3]].second) {
        if ((runs & ~sets[chosen[pair % 3]].first) == 0) possible[pair / 3].emplace_back(word, pair % 3);
      }
    }
    if (has_lossless_choice(possible, 1 << rate.p)) return true;
  }
  return false;
}

struct Tight {
  unsigned d, k;
  Rate rate;
  std::size_t states;
};

constexpr std::array tight_designs{Tight{3, 4, {1, 5}, 4}, Tight{3, 4, {1, 6}, 4}, Tight{4, 5, {1, 6}, 5},
                                   Tight{4, 5, {1, 7}, 5}, Tight{4, 5, {1, 8}, 4}, Tight{4, 6, {1, 5}, 4},
                                   Tight{4, 7, {2, 8}, 4}};

std::size_t promised_states(unsigned d, unsigned k, Rate rate) {
  for (const Tight& tight : tight_designs) {
    if (tight.d == d && tight.k == k && tight.rate == rate) return tight.states;
  }
  return 3 * state_lower_bound(rll(d, k), rate);
}

std::string letters_of_a_random_walk(const Transducer& machine, std::mt19937& random) {
  std::string letters;
  for (StateId state = machine.initial_states()[0]; letters.size() < 1000;) {
    const EdgeId edge = machine.edges_from(state)[random() % machine.edges_from(state).size()];
    letters += machine.output_alphabet().spell(machine.output(edge));
    state = machine.target(edge);
  }
  return letters;
}

}  // namespace

TEST_CASE("every small run-length constraint designs at every small rate, with few states and a window") {
  std::mt19937 random(3);
  int designs = 0;
  for (unsigned d = 0; d <= 4; ++d) {
    for (unsigned k = d + 1; k <= 15; ++k) {
      const Constraint constraint = rll(d, k);
      const double bits = capacity(constraint);
      CAPTURE(constraint.name());
      for (std::size_t q = 1; q <= 8; ++q) {
        for (Rate rate{1, q}; is_within_capacity(rate, bits); ++rate.p, ++designs) {
          INFO(rate.p, ":", rate.q);
          const std::size_t states = promised_states(d, k, rate);
          const FixedRateEncoder encoder = design_encoder(constraint, rate, {.enough_states = states});
          CHECK(encoder.machine().state_count() <= states);
          CHECK(static_cast<bool>(sliding_window(encoder)));
          CHECK(testing::rll_scan(d, k)(letters_of_a_random_walk(encoder.machine(), random)));
        }
      }
    }
  }
  CHECK(designs == 1092);
}

TEST_CASE("seven designs have a lower bound of 1, and yet no encoder of three states") {
  for (const Tight& tight : tight_designs) {
    CHECK(state_lower_bound(rll(tight.d, tight.k), tight.rate) == 1);
    CHECK(!has_encoder_of_three_states(tight.d, tight.k, tight.rate));
  }
  CHECK(has_encoder_of_three_states(1, 3, {1, 2}));
  CHECK(has_encoder_of_three_states(3, 4, {1, 8}));
}

}  // namespace codomata
