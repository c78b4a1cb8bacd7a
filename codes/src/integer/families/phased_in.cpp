// Codes for SIZE values that waste less than a fixed width. The minimal binary code gives the first
// values one bit less. The suffix code drops a leading zero wherever no other word ends in the rest.
// Pigeon's recursive code splits SIZE into powers of two, the smallest first.
// Range: 0 to SIZE - 1. Suits: a uniform distribution.
// Salomon, "Variable-length Codes for Data Compression", 1.9, 1.11 and 2.12.
#include <codomata/codes/integer/source.hpp>

#include "families.hpp"

namespace codomata {
namespace {

// The fields of `width` bits that are below `border`, and the others.
std::array<Subcode, 2> split_field(IntegerGraph& graph, unsigned width, std::uint64_t border) {
  if (border >> width != 0) return {graph.field(width), IntegerGraph::none};
  Subcode below = IntegerGraph::none;
  Subcode rest = IntegerGraph::end;
  for (unsigned place = 0; place < width; ++place) {
    const WideNumber half = power_of_two(place);
    const bool is_set = (border & half) != 0;
    below = is_set ? graph.branch(graph.field(place), below + half) : graph.branch(below, IntegerGraph::none);
    rest = is_set ? graph.branch(IntegerGraph::none, rest + half)
                  : graph.branch(rest, graph.field(place) + half);
  }
  return {below, rest};
}

Subcode suffix_phased_in_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t size = read.number("SIZE", 2, UINT64_MAX);
  const auto width = static_cast<unsigned>(binary_digits(size - 1).size() - 1);
  const std::uint64_t half = std::uint64_t{1} << width;
  const auto [shared_ends, short_words] = split_field(graph, width, size - half);
  return graph.either({graph.branch(shared_ends, shared_ends + half), short_words});
}

Subcode recursive_phased_in_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t size = read.number("SIZE", 2, UINT64_MAX);
  Subcode words = IntegerGraph::none;
  for (unsigned width = 0; width < 64; ++width) {
    if ((size >> width & 1) == 0) continue;
    const WideNumber smaller = size % power_of_two(width);
    words = smaller == 0 ? graph.field(width) : graph.branch(words, graph.field(width) + smaller);
  }
  return words;
}

std::vector<std::string> least_size(const IntegerSource& source) {
  if (source.is_endless() || source.max_value() == UINT64_MAX) return {};
  return {std::to_string(std::max<std::uint64_t>(static_cast<std::uint64_t>(source.max_value()) + 1, 2))};
}

}  // namespace

IntegerFamilies phased_in_families() {
  return {{"minimal-binary", "SIZE", "the phased-in code for SIZE equally likely values; from 0",
           [](IntegerGraph& graph, ParameterReader& read) {
             return graph.minimal_binary(read.number("SIZE", 2, UINT64_MAX));
           },
           least_size},
          {"suffix-phased-in", "SIZE", "a suffix code with the same lengths; from 0", suffix_phased_in_words,
           least_size},
          {"recursive-phased-in", "SIZE", "a field for each power of two in SIZE; from 0",
           recursive_phased_in_words, least_size}};
}

}  // namespace codomata
