#include <doctest/doctest.h>

#include <codomata/codes/integer/family.hpp>

#include "data.hpp"

namespace codomata::testing {

TEST_CASE("the integer codes have the published words") {
  std::map<std::string, IntegerCode> codes;
  for (const auto& row : data_rows("vectors/integer-codes.tsv")) {
    CAPTURE(row[0]);
    CAPTURE(row[1]);
    if (!codes.contains(row[0])) codes.emplace(row[0], integer_code(row[0]));
    const IntegerCode& code = codes.at(row[0]);
    const std::uint64_t value = parse_unsigned(row[1], "n");
    BitWriter word;
    code.write(value, word);
    CHECK(word.bits().to_string() == row[2]);
    CHECK(code.length(value) == row[2].size());
    CHECK(code.decode(word.bits()) == std::vector{value});
  }
}

}  // namespace codomata::testing
