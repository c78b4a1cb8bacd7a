// The Fibonacci code writes Zeckendorf's sum for n, smallest term first, and a second 1. The code of
// order m has 1^m, and then by length the words x 0 1^m, with x counting in the Fibonacci numbers of
// order m. C2 and C3 put 10, or 10 and 11, before the sum in place of the last 1; they are not prefix codes.
// Apostolico and Fraenkel's codes of order M put the highest digit first. The first has the words in which M
// ones occur only at the end. The second has those that start with 1, have no M ones, and end in a run of
// M - 1; it is not a prefix code. Both are numbered by length and then in order.
// Range: 1 to 2^64 - 1. Suits: P(n) ~ 1 / n^1.44, and channels with errors, which spoil three words at most.
// Fraenkel and Klein, "Robust Universal Complete Codes for Transmission and Compression"; Apostolico and
// Fraenkel, "Robust Transmission of Unbounded Strings Using Fibonacci Representations".
#include <fmt/core.h>

#include "families.hpp"

namespace codomata {
namespace {

// The weight of each place: the number of strings that long with no run of `order` ones. They go on
// until well past 2^64.
std::vector<WideNumber> fibonacci_weights(std::size_t order) {
  std::vector<WideNumber> weights{1};
  while (weights.size() <= order + 1 || weights[weights.size() - order - 2] < beyond_64_bits) {
    WideNumber sum = weights.size() < order ? 1 : 0;
    for (std::size_t back = 1; back <= std::min(order, weights.size()); ++back)
      sum += weights[weights.size() - back];
    weights.push_back(sum);
  }
  return weights;
}

// A state is a place, and the ones read since. They are digits if a zero follows, and otherwise end a
// word whose x stops one place before. So the first of them adds only what both cases have in common.
Subcode fibonacci_words(IntegerGraph& graph, ParameterReader& read) {
  const std::size_t order = read.optional_number("ORDER", 2, 32);
  const std::vector<WideNumber> weights = fibonacci_weights(order);
  std::vector<WideNumber> firsts{1, 2};  // the least value whose last run starts at each place
  while (firsts.back() < beyond_64_bits) firsts.push_back(firsts.back() + weights[firsts.size() - 2]);

  using Run = std::array<std::size_t, 2>;
  return graph.machine(Run{0, 0}, [&](const Run& run, const auto& to) {
    const auto [place, ones] = run;
    const Subcode after_zero = to({std::min(place + ones + 1, firsts.size() - 1), 0});
    const WideNumber advance = std::min(weights[place], firsts[place]);
    if (ones == 0) return graph.branch(after_zero, to({place, 1}) + advance);
    WideNumber digits = 0;
    for (std::size_t at = place; at < place + ones; ++at) digits += weights[at];
    return graph.branch(after_zero + (digits - advance), ones + 1 < order
                                                             ? to({place, ones + 1})
                                                             : IntegerGraph::end + (firsts[place] - advance));
  });
}

// Zeckendorf's sums, in which the last term adds `last(place)` instead of its weight.
Subcode zeckendorf_sums(IntegerGraph& graph, const std::vector<WideNumber>& weights,
                        const std::function<WideNumber(std::size_t)>& last) {
  std::size_t places = 0;  // whatever goes past them has overflowed, and weighs nothing more
  while (last(places) < beyond_64_bits) ++places;
  return graph.machine(std::size_t{0}, [&](std::size_t place, const auto& to) {
    const auto from = [&](std::size_t next) {
      return next < places ? to(next) : to(places) + beyond_64_bits;
    };
    const Subcode after_zero = from(place + 1);
    const Subcode inner = graph.branch(after_zero, graph.word("0", from(place + 2)) + weights[place]);
    return graph.either({inner, graph.word("1") + (place < places ? last(place) : 0)});
  });
}

Subcode fibonacci_c2_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const std::vector<WideNumber> weights = fibonacci_weights(2);
  const Subcode sums = zeckendorf_sums(graph, weights, [&](std::size_t place) { return weights[place]; });
  return graph.either({graph.word("1"), graph.word("10", sums)}) + 1;
}

// Of each length, the sums after 10 come first, and then the same after 11.
Subcode fibonacci_c3_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const std::vector<WideNumber> weights = fibonacci_weights(2);
  const auto block = [&](std::size_t second) {
    return zeckendorf_sums(graph, weights,
                           [&](std::size_t place) { return weights[place] + weights[place + second] - 1; });
  };
  const Subcode first = block(0);
  return graph.word("1", graph.branch(first, block(1)));
}

template <bool IsSecond>
Subcode apostolico_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t order = read.number("M", 2, 32);
  const std::string runs = fmt::format("(1{{1,{}}}0+)*", order - 1);
  const std::string ones(IsSecond ? order - 1 : order, '1');
  return graph.ranked((IsSecond ? "" : "0*") + runs + ones) + 1;
}

}  // namespace

IntegerFamilies fibonacci_families() {
  return {
      {"fibonacci", "[:ORDER]", "a sum of Fibonacci numbers, ending in 11; robust; from 1", fibonacci_words,
       each_number(2, 8)},
      {"fibonacci-c2", "", "Fraenkel and Klein's C2, which is not a prefix code; from 1", fibonacci_c2_words},
      {"fibonacci-c3", "", "their C3, which is not one either; from 1", fibonacci_c3_words},
      {"apostolico-1", "M", "the words that end at their first M ones; from 1", apostolico_words<false>,
       each_number(2, 8)},
      {"apostolico-2", "M", "words that end in M - 1 ones; not a prefix code; from 1", apostolico_words<true>,
       each_number(2, 8)}};
}

}  // namespace codomata
