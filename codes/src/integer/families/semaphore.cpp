// A semaphore code has the words in which a pattern occurs only at the end, by length and then in order.
// Capocelli's pattern is 0 and R ones, and that of Pigeon's taboo code is N zeros.
// Range: 0 to 2^64 - 1; for a pattern of one bit, 01 or 10, as far as words of 256 bits go.
// Suits: channels with errors, as the decoder recovers at the next pattern.
// Gilbert, "Synchronization of Binary Messages"; Capocelli, "Comments and Additions to 'Robust Transmission
// of Unbounded Strings Using Fibonacci Representations'"; Pigeon, "Contributions to Data
// Compression".
#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/regex.hpp>

#include "families.hpp"

namespace codomata {
namespace {

Subcode semaphore_words(IntegerGraph& graph, const std::string& pattern) {
  const Automaton endings = compile_regex(".*" + pattern, Alphabet::binary());
  TransducerBuilder first_ending = builder_with_ends(endings, Alphabet::binary(), {});
  for (const EdgeId edge : endings.edges()) {
    const StateId source = endings.source(edge);
    if (!endings.is_final(source)) first_ending.copy_edge(source, endings.target(edge), endings, edge);
  }
  return graph.ranked(std::move(first_ending).build());
}

}  // namespace

IntegerFamilies semaphore_families() {
  return {{"semaphore", "PATTERN", "the words that end at their first PATTERN, such as 101; from 0",
           [](IntegerGraph& graph, ParameterReader& read) {
             return semaphore_words(graph, read.bits("PATTERN", 32));
           },
           each_of({"1", "01", "11", "011", "101", "111", "0111", "0101", "1011", "1111"})},
          {"capocelli", "R", "the semaphore code of a zero and R ones; from 0",
           [](IntegerGraph& graph, ParameterReader& read) {
             return semaphore_words(graph, '0' + std::string(read.number("R", 1, 31), '1'));
           },
           each_number(1, 7)},
          {"taboo", "N", "Pigeon: the semaphore code of N zeros; from 0",
           [](IntegerGraph& graph, ParameterReader& read) {
             return semaphore_words(graph, std::string(read.number("N", 1, 32), '0'));
           },
           each_number(1, 8)}};
}

}  // namespace codomata
