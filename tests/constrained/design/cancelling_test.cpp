#include <chrono>
#include <thread>

#include <doctest/doctest.h>

#include <codomata/constrained/designed_code.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/core/progress.hpp>

namespace codomata {
namespace {

// The data words 1, 01, 001 and so on, each sent with a 0 before every bit.
Table long_word_pairs(std::size_t longest) {
  Table pairs{{std::string(longest, '0'), std::string(2 * longest, '0')}};
  for (std::size_t zeros = 0; zeros < longest; ++zeros)
    pairs.push_back({std::string(zeros, '0') + "1", std::string(2 * zeros, '0') + "01"});
  return pairs;
}

// It outwaits the interval between reports, so the second comes as soon as the work makes one.
void check_cancelling(const std::string& definition, const DesignRequest& request) {
  CAPTURE(name_of(request.method));
  const Constraint constraint = load_constraint(definition);
  int reports = 0;
  const ProgressScope scope([&](const Progress& /*progress*/) {
    if (++reports == 1) std::this_thread::sleep_for(std::chrono::milliseconds(110));
    return reports != 2;
  });
  CHECK_THROWS_AS((void)design(constraint, request), Cancelled);
  CHECK(reports == 2);
}

}  // namespace

TEST_CASE("every design method reports its progress, and ends when it is cancelled") {
  check_cancelling("rll:3,7", {DesignMethod::splitting, Rate{2, 5}});
  check_cancelling("rds:12", {DesignMethod::block, Rate{10, 11}});
  check_cancelling("rds:20", {DesignMethod::principal, Rate{8, 10}});
  check_cancelling("rll:1,7", {DesignMethod::poles, Rate{2, 3}});
  check_cancelling("rll:1,7", {DesignMethod::variable_length, Rate{2, 3}});
  check_cancelling("rll:1,inf", {.method = DesignMethod::pairs, .pairs = long_word_pairs(100)});
  check_cancelling("rds:1000", {DesignMethod::stuffing});
  check_cancelling("rll:0,20", {DesignMethod::enumerative, Rate{900, 1000}});
}

TEST_CASE("the trials behind a piece of advice do not swallow a cancellation") {
  check_cancelling("rll:2,7", {DesignMethod::splitting, Rate{2, 3}});
}

TEST_CASE("a search that has an encoder already is cancelled through its budget") {
  bool has_encoder = false;
  const DesignOptions options{.budget = {UINT64_MAX},
                              .on_progress = [&](const DesignProgress& /*progress*/) { has_encoder = true; }};
  const ProgressScope scope(
      [&](const Progress& progress) { return !has_encoder || progress.stage != "the search"; });
  CHECK_THROWS_AS((void)design_encoder(rll(3, 7), {2, 5}, options), Cancelled);
}

}  // namespace codomata
