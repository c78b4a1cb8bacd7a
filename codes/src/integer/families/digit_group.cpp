// The binary digits in groups, each after a flag that says whether more follow. LEB128 has groups of 7
// from the lowest on, each with its highest bit first, and the flag 1 for more. The gamma codes of higher
// radix send all digits lowest first, in groups of K or of 1, 2, 3, ... bits, with the flag 0 for more.
// The nibble code sends n - 1 in groups of 3, the highest first. No word has a needless group of zeros.
// Range: 1 to 2^64 - 1, and LEB128 from 0. Suits: P(n) ~ 1 / n^(1 + 1/K) for groups of K.
// The DWARF standard, "Variable Length Data"; Fenwick, "Punctured Elias Codes for Variable-Length Coding
// of the Integers", 1.1 and A.2; Salomon, "Variable-length Codes for Data Compression", 1.12.
#include "families.hpp"

namespace codomata {
namespace {

struct DigitGroup {
  Subcode inner;
  Subcode last;  // not all zeros
};

// The digits from `place` on. Past 64 they weigh nothing, as the flag before them has overflowed.
DigitGroup digit_group(IntegerGraph& graph, unsigned place, unsigned width, bool is_high_first,
                       Subcode next) {
  DigitGroup group{next, IntegerGraph::none};
  Subcode any = IntegerGraph::end;
  for (unsigned later = 0; later < width; ++later) {
    const WideNumber weight =
        place >= 64 ? 0 : power_of_two(place + (is_high_first ? later : width - 1 - later));
    group = {graph.branch(group.inner, group.inner + weight), graph.branch(group.last, any + weight)};
    any = graph.branch(any, any + weight);
  }
  return group;
}

WideNumber excess_at(unsigned place) { return place >= 64 ? beyond_64_bits : 0; }

Subcode leb128_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  graph.variants.with_padded_forms = low_groups_first(graph, Groups::padded);
  return graph.machine(0U, [&](unsigned place, const auto& to) {
    const auto [inner, last] = digit_group(graph, place, 7, true, to(std::min(place + 7, 70U)));
    return graph.branch(place == 0 ? graph.field(7) : last, inner + excess_at(place + 7));
  });
}

// With K = 1 the last digit is always 1, and its flag stands for it: that is Elias's own gamma code.
Subcode gamma_radix_words(IntegerGraph& graph, ParameterReader& read) {
  const auto width = static_cast<unsigned>(read.number("K", 1, 32));
  return graph.machine(0U, [&](unsigned place, const auto& to) {
    const auto [inner, last] = digit_group(graph, place, width, false, to(std::min(place + width, 64U)));
    const Subcode implied = IntegerGraph::end + (place < 64 ? power_of_two(place) : 0);
    return graph.branch(inner + excess_at(place + width), width == 1 ? implied : last);
  });
}

Subcode variable_radix_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  return graph.machine(1U, [&](unsigned width, const auto& to) {
    const unsigned place = width * (width - 1) / 2;
    const bool is_last = place + width >= 64;
    const auto [inner, last] =
        digit_group(graph, place, width, false, is_last ? IntegerGraph::none : to(width + 1));
    return graph.branch(is_last ? IntegerGraph::cut : inner, last);
  });
}

}  // namespace

IntegerFamilies digit_group_families() {
  return {{"leb128", "", "the varint of DWARF and Protocol Buffers, in whole bytes; from 0", leb128_words},
          {"nibble", "", "three digits and a flag in each four bits; from 1",
           ranked_words("(0" + any_block_but("000") + "(0...)*)?1...", 1)},
          {"gamma-radix", "K", "a flag before each K digits, lowest first; from 1", gamma_radix_words,
           each_width(1, 32)},
          {"gamma-variable-radix", "", "a flag before 1, 2, 3, ... digits, lowest first; from 1",
           variable_radix_words}};
}

}  // namespace codomata
