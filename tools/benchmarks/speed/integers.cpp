#include <algorithm>
#include <cmath>
#include <random>

#include <fmt/core.h>

#include <codomata/codes/integer/family.hpp>

#include "peers.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

// Zipf's law with exponent 1.1 on 1 to 2^20.
std::vector<std::uint64_t> zipf_values(std::size_t count) {
  std::vector<double> sums(1 << 20);
  double sum = 0;
  for (std::size_t at = 0; at < sums.size(); ++at)
    sums[at] = sum += std::pow(static_cast<double>(at + 1), -1.1);
  std::mt19937_64 engine(1);
  std::uniform_real_distribution<double> uniform(0, sum);
  std::vector<std::uint64_t> values(count);
  for (std::uint64_t& value : values)
    value = std::ranges::lower_bound(sums, uniform(engine)) - sums.begin() + 1;
  return values;
}

// From 1, with mean 10.
std::vector<std::uint64_t> geometric_values(std::size_t count) {
  std::mt19937_64 engine(2);
  std::geometric_distribution<std::uint64_t> geometric(0.1);
  std::vector<std::uint64_t> values(count);
  for (std::uint64_t& value : values) value = geometric(engine) + 1;
  return values;
}

void race_integers(const std::string& name, const std::string& source,
                   const std::vector<std::uint64_t>& values) {
  const IntegerCode code = integer_code(name);
  BitWriter coded;
  code.encode(values, coded);
  std::vector<std::uint64_t> words(coded.size() / 64 + 2);
  std::vector<std::uint64_t> ours(values.size());
  std::vector<std::uint64_t> theirs(values.size());
  const auto seconds = median_seconds(
      {[&] { coded.clear(), code.encode(values, coded); }, [&] { peers::sdsl_encode(name, values, words); },
       [&] { code.decode(coded.bits(), ours); }, [&] { peers::sdsl_decode(name, words, theirs); }},
      repeats_for(values.size() * sizeof values[0]));
  require(ours == values && theirs == values, "integers do not come back");
  const auto contest = [&](const std::string& verb, double target) {
    return Contest{fmt::format("{} `{}`, {}", verb, name, source), "sdsl", target, values.size(),
                   Contest::Unit::nanoseconds_a_value};
  };
  print_contest(contest("Decode", name == "gamma" ? 2.5 : 2), seconds[2], seconds[3]);
  print_contest(contest("Encode", name == "delta" ? 0 : 3), seconds[0], seconds[1]);
}

const Benchmark integer_speed("speed-integers", [](const Context& /*context*/) {
  print_contest_heading();
  for (const std::size_t size : contest_sizes) {
    const auto zipf = zipf_values(size / sizeof(std::uint64_t));
    const auto geometric = geometric_values(zipf.size());
    for (const std::string name : {"gamma", "delta", "fibonacci"}) {
      race_integers(name, "Zipf", zipf);
      race_integers(name, "geometric", geometric);
    }
  }
});

}  // namespace
}  // namespace codomata::bench
