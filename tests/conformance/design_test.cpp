#include <cmath>

#include <doctest/doctest.h>

#include <codomata/constrained/design.hpp>
#include <codomata/constrained/load_constraint.hpp>

#include "data.hpp"
#include "support/scans.hpp"

namespace codomata::testing {

TEST_CASE("the capacities of run-length constraints are the published ones") {
  for (const auto& row : data_rows("vectors/rll-capacity.tsv")) {
    CHECK_MESSAGE(std::abs(capacity(load_constraint(row[0])) - std::stod(row[1])) < 1e-9, row[0]);
  }
}

TEST_CASE("book1, nothing, zeros and ones obey the constraint of each designed encoder, and come back") {
  struct Wanted {
    const char* constraint;
    Rate rate;
    std::size_t states;
    Scan scan;
  };
  const std::vector<std::string> messages{contents_of(data_path("corpus/book1")), "", std::string(999, '\0'),
                                          std::string(999, '\xff')};
  const std::vector<Wanted> designs{{"rll:0,1", {2, 3}, 2, rll_scan(0, 1)},
                                    {"rll:1,3", {1, 2}, 2, rll_scan(1, 3)},
                                    {"rll:1,7", {2, 3}, 4, rll_scan(1, 7)},
                                    {"rll:2,7", {1, 2}, 5, rll_scan(2, 7)},
                                    {"rll:0,2", {4, 5}, 1, rll_scan(0, 2)},
                                    {"rll:0,3", {8, 9}, 1, rll_scan(0, 3)},
                                    {"rll:2,10", {8, 16}, 4, rll_scan(2, 10)},
                                    {"rll:0,4", {16, 17}, 1, rll_scan(0, 4)},
                                    {"rds:7", {8, 10}, 2, rds_scan(7)},
                                    {"mtr:2,8", {4, 5}, 1, forbidding_scan({"111", "000000000"})},
                                    {"gi:4,4", {8, 9}, 1, gi_scan(4, 4)}};
  for (const Wanted& wanted : designs) {
    CAPTURE(wanted.constraint);
    const auto encoder =
        design_encoder(load_constraint(wanted.constraint), wanted.rate, {.enough_states = wanted.states});
    CHECK(encoder.machine().state_count() <= wanted.states);
    const EncoderCodec codec(encoder);
    for (const std::string& message : messages) {
      const std::string sent = sent_by(codec, message);
      CHECK(wanted.scan(sent));
      CHECK((received_by(codec, sent).message == message));
    }
  }
}

}  // namespace codomata::testing
