#include <cmath>
#include <numbers>
#include <random>

#include <doctest/doctest.h>

#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/integer/compare.hpp>
#include <codomata/codes/integer/fitting.hpp>
#include <codomata/codes/integer/list.hpp>

#include "support/command.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

IntegerSource named_source(const std::string& name) { return IntegerSource::from_name(name).value(); }

double best_length(const IntegerSource& source, const std::string& name) {
  const Comparison comparison = compare(source, {&name, 1});
  return comparison.ranking.empty() ? 1e9 : comparison.ranking[0].average_length;
}

// The cost of the best buckets from `first` on, with fields of `width` bits or more.
double brute_force_start_stop(const IntegerSource& source, IntegerValue first, unsigned width) {
  double left = 0;
  for (const auto& [value, probability] : source.points()) left += value >= first ? probability : 0;
  if (first + (1 << width) > source.max_value()) return 0;
  return left + std::min(brute_force_start_stop(source, first, width + 1),
                         brute_force_start_stop(source, first + (1 << width), width));
}

// Each way to part the values into buckets is a subset of the gaps between them.
double brute_force_buckets(const IntegerSource& source) {
  const auto gaps = static_cast<unsigned>(source.max_value());
  double least = 1e9;
  for (unsigned parted = 0; parted < 1U << gaps; ++parted) {
    std::string name = "buckets:";
    unsigned size = 1;
    for (unsigned gap = 0; gap < gaps; ++gap, ++size) {
      if ((parted >> gap & 1) != 0) name += std::to_string(std::exchange(size, 0)) + ',';
    }
    least = std::min(least, best_length(source, name + std::to_string(size)));
  }
  return least;
}

std::string listed(const std::string& content) {
  std::string text;
  for (const IntegerValue value : read_integers({"f", content}).values)
    text += std::to_string(static_cast<std::int64_t>(value)) + ' ';
  return text;
}

}  // namespace

TEST_CASE("the best Golomb modulus is that of Gallager and van Voorhis") {
  CHECK(best_golomb_modulus(named_source("geometric:0.95")) == 14);
  const std::string family = "golomb";
  CHECK(compare(named_source("geometric:0.999"), {&family, 1}).ranking.at(0).code.name() == "golomb:693");
  for (const double p : {0.1, 0.5, 0.62, 0.8, 0.9, 0.97, 0.99, 0.999, 0.9995}) {
    const auto modulus = static_cast<std::uint64_t>(std::ceil(-std::log1p(p) / std::log(p)));
    CHECK(best_golomb_modulus(named_source("geometric:" + std::to_string(p))) == modulus);
  }
}

TEST_CASE("fitted parameters are as good as brute force finds") {
  std::mt19937_64 random(11);
  for (int trial = 0; trial < 12; ++trial) {
    std::vector<IntegerValue> values{2};
    while (values.size() < 30) values.push_back(random() % (2 + random() % 40));
    const IntegerSource source = IntegerSource::from_values(values);
    CHECK(best_length(source, "start-stop") == doctest::Approx(brute_force_start_stop(source, 0, 0)));
    double golomb = 1e9;
    for (int modulus = 1; modulus < 45; ++modulus)
      golomb = std::min(golomb, best_length(source, "golomb:" + std::to_string(modulus)));
    CHECK(best_length(source, "golomb") == doctest::Approx(golomb));
    double stepped = 1e9;
    for (int code = 0; code < 7 * 6 * 7; ++code) {
      const int start = code % 7;
      const int step = code / 7 % 6;
      const int stop = start + step * (code / 42);
      const std::string name = "start-step-stop:" + std::to_string(start) + ',' + std::to_string(step) + ',';
      stepped = std::min(
          stepped,
          best_length(source, name + (stop == 0 || (step == 0 && code < 42) ? "inf" : std::to_string(stop))));
    }
    CHECK(best_length(source, "start-step-stop") == doctest::Approx(stepped));
  }
}

TEST_CASE("fitted buckets are the best of all") {
  std::mt19937_64 random(12);
  for (int trial = 0; trial < 12; ++trial) {
    std::vector<IntegerValue> values;
    while (values.size() < 20) values.push_back(random() % (1 + random() % 9));
    const IntegerSource source = IntegerSource::from_values(values);
    CHECK(best_length(source, "buckets") == doctest::Approx(brute_force_buckets(source)));
  }
  CHECK(best_length(IntegerSource({{5'000'001, 1}}), "buckets") == 2);
  CHECK(best_length(IntegerSource({{0, 1}, {UINT64_MAX, 1}}), "buckets") == 2);
}

TEST_CASE("named distributions have their entropies") {
  CHECK(named_source("geometric:0.5").entropy() == doctest::Approx(2));
  CHECK(named_source("geometric:0.999999").entropy() == doctest::Approx(std::log2(std::numbers::e * 1e6)));
  CHECK(named_source("uniform:1000000000000").entropy() == doctest::Approx(std::log2(1e12)));
  CHECK(named_source("uniform:-4,3").entropy() == doctest::Approx(3));
  CHECK(named_source("poisson:1").entropy() == doctest::Approx(1.304842 / std::numbers::ln2));
  CHECK(named_source("poisson:1e8").entropy() ==
        doctest::Approx(std::log2(2 * std::numbers::pi * std::numbers::e * 1e8) / 2));
  // ln zeta(2) - 2 zeta'(2) / zeta(2)
  CHECK(named_source("zipf:2").entropy() == doctest::Approx(1.637622 / std::numbers::ln2));
  CHECK_FALSE(IntegerSource::from_name("gaps.txt"));
  for (const char* name :
       {"geometric", "geometric:1", "geometric:nan", "zipf:1", "uniform:0", "uniform:5,4", "poisson:-1"}) {
    CHECK_THROWS_AS(named_source(name), InputError);
  }
}

TEST_CASE("a sampled distribution gives nearly the exact average") {
  std::vector<IntegerSource::Point> points;
  for (int value = 1; value <= 30000; ++value) points.push_back({value, std::pow(value, -1.1)});
  const IntegerSource exact(points);
  for (const char* name : {"gamma", "fibonacci", "wang:3", "rice:8"}) {
    CHECK(best_length(named_source("zipf:1.1,30000"), name) ==
          doctest::Approx(best_length(exact, name)).epsilon(0.001));
  }
}

TEST_CASE("every average in a ranking is what its code and options then take") {
  const std::vector<IntegerValue> plain{0, 0, 1, 5, 9, 300, 2000};
  const std::vector<IntegerValue> mixed{0, -1, 1, -5, 9, -300, 2000};
  const std::vector<std::string> few{"gamma", "rice", "fibonacci-c2", "minimal-binary", "start-stop"};
  const auto check_ranking = [](const std::vector<IntegerValue>& values, std::span<const std::string> names,
                                IntegerOptions options) {
    const Comparison comparison = compare(IntegerSource::from_values(values), names, options);
    double shorter = 0;
    for (const RankedCode& ranked : comparison.ranking) {
      CAPTURE(ranked.code.name());
      const IntegerCodec codec(ranked.code, ranked.options);
      double bits = 0;
      for (const IntegerValue value : values)
        bits += static_cast<double>(codec.integer_code().length(codec.number_of(value)));
      CHECK(bits / 7 == doctest::Approx(ranked.average_length));
      CHECK(std::exchange(shorter, bits) <= bits);
    }
    return comparison.unfit;
  };
  CHECK(check_ranking(plain, {}, {}) == std::vector<std::string>{"goldbach-g0"});
  CHECK(check_ranking(mixed, few, {}).empty());
  CHECK(check_ranking(mixed, few, {.offset = 0}).empty());
  CHECK(check_ranking(mixed, few, {.sign = SignMapping::sign_bit}) ==
        std::vector<std::string>{"fibonacci-c2"});
}

TEST_CASE("a list of integers is read as people save it") {
  CHECK(listed("3\n-1\n\n+20") == "3 -1 20 ");
  CHECK(listed("Gaps of 2024, by page\nvalue\n3\n4\n") == "3 4 ");
  CHECK(listed("# a comment\n1, 2;3\t4 5\n") == "1 2 3 4 5 ");
  CHECK(listed("\"gap\"\n\"1\",\"2\"\n") == "1 2 ");
  CHECK(listed("3.0\n-1.2E+03\n4.500000000000000000e+01\n") == "3 -1200 45 ");
  CHECK(listed("100,200,300") == "100 200 300 ");
  CHECK(listed("100 200\n300 400\n5\n") == "100 200 300 400 5 ");
  const auto refusal = [](const char* content) { return refusal_of([=] { return listed(content); }); };
  CHECK(contains(refusal("1\ntwo\n"), "f:2: 'two' is not an integer"));
  CHECK(contains(refusal("1\n#REF!\n2\n"), "f:2: '#REF!' is what a spreadsheet leaves"));
  CHECK(contains(refusal("1.5\n2\n"), "f:1: '1.5'"));
  CHECK(contains(refusal("18446744073709551616"), "2^64 - 1"));
  CHECK(contains(refusal("7\n1,234\n"), "f:2: this may be several numbers"));
  CHECK(contains(refusal("7\n1 234\n9\n"), "thousands"));
  CHECK(contains(refusal("value,count\n1,7\n2,3\n"), "f:1: the column 'count' may say how often"));
  CHECK(contains(refusal("from,to\n1,7\n2,3\n"), "f:1: this heads 2 columns"));
  CHECK(contains(refusal("value,note\n1,a\n,b\n3,c\n"), "f:3: '' is not an integer"));
  CHECK(contains(refusal("value,note\n?,a\n3,c\n"), "f:2: '?' is not an integer"));
  for (const char* first : {"NaN", "-inf", "n/a", "#DIV/0!", "#N/A", "#NAME?", "３", "about 3", "1.000",
                            "1e-1", "1.25e1", "1e99"}) {
    CHECK(contains(refusal(("gap\n" + std::string(first) + "\n4\n").c_str()), "f:2: "));
  }
  CHECK(contains(refusal("value\n"), "no integers"));
}

TEST_CASE("a header picks the column of a list") {
  for (const char* file :
       {"value,note\n3,first\n4,\n5,\"a, b\"\n", "Gaps\nnote;Value\nfirst;3\n7;4\n;5\n",
        ",value\n0,3\n1,4\n2,5\n", "gap\tcomment\n3\tx y\n4\tz\n5\n", "value,note\n3,9\n4\n5,9\n",
        "value note\n3 a\n4 b\n5 c\n", "The values\n3\n4\n5\n", "Some values\n3 4\n5\n"}) {
    CAPTURE(file);
    CHECK(listed(file) == "3 4 5 ");
    CHECK_FALSE(find_column_hint(decode_text("f", file)));
  }
  CHECK(find_column_hint(decode_text("f", "1,5\n2,25\n")));
}

}  // namespace codomata::testing
