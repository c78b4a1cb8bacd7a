// Codes on the Fibonacci numbers of order M, highest digit first. The first has the words in which M ones
// occur only at the end. The second has those that start with 1, have no M ones, and end in a run of
// M - 1; it is not a prefix code. Both are numbered by length and then in order.
// Range: 1 to 2^64 - 1. Suits: large values on a channel with errors.
// Apostolico and Fraenkel, "Robust Transmission of Unbounded Strings Using Fibonacci Representations".
#include <fmt/core.h>

#include "families.hpp"

namespace codomata {
namespace {

Subcode apostolico_words(IntegerGraph& graph, ParameterReader& read, bool is_second) {
  const std::uint64_t order = read.number("M", 2, 32);
  const std::string runs = fmt::format("(1{{1,{}}}0+)*", order - 1);
  return graph.ranked(is_second ? runs + std::string(order - 1, '1')
                                : "0*" + runs + std::string(order, '1')) +
         1;
}

}  // namespace

IntegerFamilies apostolico_families() {
  return {{"apostolico-1", "M", "the words that end at their first M ones; from 1",
           [](IntegerGraph& graph, ParameterReader& read) { return apostolico_words(graph, read, false); },
           each_number(2, 8)},
          {"apostolico-2", "M", "words that end in M - 1 ones; not a prefix code; from 1",
           [](IntegerGraph& graph, ParameterReader& read) { return apostolico_words(graph, read, true); },
           each_number(2, 8)}};
}

}  // namespace codomata
