#include <cmath>

#include <codomata/automata/path_counting.hpp>
#include <codomata/codes/integer/lengths.hpp>

namespace codomata {

std::vector<LengthClass> length_distribution(const IntegerCode& code, std::size_t longest,
                                             const Limits& limits) {
  limits.check(Limit::word_length, longest, "the list of lengths");
  const PathCounts paths(codeword_graph(code.code().uncut(limits).value_or(code.code())), longest, limits);
  std::vector<LengthClass> classes;
  for (std::size_t length = 1; length <= longest; ++length) {
    const BigInteger& count = paths.count(paths.machine().initial_states()[0], length);
    if (count == 0) continue;
    const auto dropped = static_cast<int>(std::max<std::size_t>(msb(count), 64) - 64);
    const auto leading = BigInteger(count >> dropped).convert_to<double>();
    classes.push_back({length, count.str(), std::ldexp(leading, dropped - static_cast<int>(length))});
  }
  return classes;
}

double implied_probability(const IntegerCode& code, std::uint64_t value) {
  return std::exp2(-static_cast<double>(code.length(value)));
}

std::optional<double> length_ratio(const IntegerCode& code, std::uint64_t value) {
  const auto length = static_cast<double>(code.length(value));
  return value < 2 ? std::nullopt : std::optional(length / std::log2(static_cast<double>(value)));
}

}  // namespace codomata
