#include <cmath>

#include <doctest/doctest.h>

#include <codomata/core/errors.hpp>
#include <codomata/core/fraction.hpp>

namespace codomata {

TEST_CASE("a fraction is in lowest terms, and of any size") {
  CHECK(Fraction(10, -16).to_string() == "-5/8");
  CHECK(Fraction(0, 7).to_string() == "0");
  CHECK(Fraction(INT64_MIN, -1).to_string() == "9223372036854775808");
  CHECK(Fraction::parse("010/16") == Fraction(5, 8));
  CHECK(Fraction::parse("300000000000000000000000/400000000000000000000000").to_double() == 0.75);
  CHECK(Fraction::parse("99999999999999999999999/100000000000000000000000") < Fraction(1));
}

TEST_CASE("fractions compare as their cross products do, and below a sum that diverges") {
  for (int above = -6; above <= 6; ++above) {
    for (int below = 1; below <= 12; ++below) {
      CHECK((Fraction(above, below) < Fraction(-2, 3)) == (3 * above < -2 * below));
      CHECK((Fraction(above, below) == Fraction(1, 2)) == (2 * above == below));
    }
  }
  const Fraction infinite = Fraction::parse("inf");
  CHECK(!infinite.is_finite());
  CHECK(std::isinf(infinite.to_double()));
  CHECK(Fraction(INT64_MAX) < infinite);
  CHECK(!(infinite < Fraction::parse("inf")));
}

TEST_CASE("what is no fraction is refused") {
  CHECK_THROWS_AS(Fraction(1, 0), InputError);
  for (const char* text : {"", "1/0", "1/", "/2", "1/2/3", "0.5", "0x10", " 1", "-", "-inf"})
    CHECK_THROWS_AS((void)Fraction::parse(text), InputError);
}

}  // namespace codomata
