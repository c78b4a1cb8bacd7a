#include <cmath>

#include <doctest/doctest.h>

#include <codomata/core/detail/linear_system.hpp>
#include <codomata/core/detail/random.hpp>

namespace codomata {
namespace {

// Each row ends in its constant.
using Matrix = std::vector<std::vector<double>>;

std::optional<std::vector<double>> solved(const Matrix& rows) {
  const auto size = static_cast<std::uint32_t>(rows.size());
  const auto write = [&](std::uint32_t row, const auto& add) {
    for (std::uint32_t column = 0; column < size; ++column) add(column, rows[row][column]);
    return rows[row][size];
  };
  return solve_linear_system<double>(
      size, write, [](double loop, auto... /*rest*/) { return 1 - loop; }, [](auto... /*work*/) {});
}

}  // namespace

TEST_CASE("the solution of a sparse linear system satisfies each equation") {
  Random random;
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const std::size_t size = 1 + trial % 12;
    Matrix rows(size, std::vector<double>(size + 1));
    for (std::vector<double>& row : rows) {
      for (int term = 0; term < 2; ++term) row[random.below(size)] += 0.49 * random.fraction();
      row[size] = random.fraction();
    }
    const std::vector<double> solution = solved(rows).value();
    for (std::size_t row = 0; row < size; ++row) {
      double sum = rows[row][size];
      for (std::size_t column = 0; column < size; ++column) sum += rows[row][column] * solution[column];
      CHECK(std::abs(sum - solution[row]) < 1e-12);
    }
  }
}

TEST_CASE("a linear system whose series diverges has no solution") {
  CHECK(solved({{0, 0.25, 1}, {2, 0, 0}}).value() == std::vector<double>{2, 4});
  CHECK_FALSE(solved({{0, 0.5, 1}, {2, 0, 0}}).has_value());
  CHECK_FALSE(solved({{0, 1, 1}, {2, 0, 0}}).has_value());
}

}  // namespace codomata
