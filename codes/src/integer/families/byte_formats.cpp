// The integers of other people's formats. Each is written in its shortest form.
// The MIDI file specification, "Variable-Length Quantity"; RFC 9000, 16; the DWARF standard, "Variable Length
// Data"; RFC 7541, 5.1; RFC 3629, 3.
#include "families.hpp"

namespace codomata {
namespace {

using Ranges = std::vector<std::pair<WideNumber, WideNumber>>;  // each from its least to its greatest

// The numbers of `ranges`, with their digits in the places x of `layout`, the highest first. `base` is what
// the digits before those stand for.
Subcode laid_out(IntegerGraph& graph, std::string_view layout, const Ranges& ranges, WideNumber base = 0) {
  const WideNumber size = power_of_two(std::ranges::count(layout, 'x'));
  const auto meets = [&](const auto& range) { return range.first < base + size && base <= range.second; };
  const auto covers = [&](const auto& range) {
    return range.first <= base && base + size - 1 <= range.second;
  };
  if (std::ranges::none_of(ranges, meets)) return IntegerGraph::none;
  if (layout.empty()) return IntegerGraph::end;
  const Subcode low = laid_out(graph, layout.substr(1), ranges, base);
  if (layout[0] != 'x') return graph.word(layout.substr(0, 1), low);
  const Subcode high =
      std::ranges::any_of(ranges, covers) ? low : laid_out(graph, layout.substr(1), ranges, base + size / 2);
  return graph.branch(low, high + size / 2);
}

Subcode vlq_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const Subcode words = graph.ranked("(1" + any_block_but("0000000") + "(1.{7})*)?0.{7}");
  graph.variants.with_padded_forms = graph.machine(0, [&](int /*only*/, const auto& to) {
    return graph.either({graph.word("10000000", to(0)), words});
  });
  return words;
}

Subcode quic_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const auto words = [&](Groups groups) {
    std::vector<IntegerGraph::Entry> entries;
    WideNumber least = 0;
    for (unsigned size = 0; size < 4; ++size) {
      const std::string digits((8U << size) - 2, 'x');
      entries.push_back({binary_digits(size, 2), laid_out(graph, digits, {{least, beyond_64_bits}})});
      if (groups == Groups::fewest) least = power_of_two(digits.size());
    }
    return graph.table(entries);
  };
  graph.variants.with_padded_forms = words(Groups::padded);
  return words(Groups::fewest);
}

Subcode sleb128_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const auto words = [&](Groups groups) {
    return graph.either(
        {low_groups_first(graph, groups, Bit::zero), low_groups_first(graph, groups, Bit::one) + 1});
  };
  graph.variants = {.with_padded_forms = words(Groups::padded), .is_signed = true};
  return words(Groups::fewest);
}

// A prefix of all ones says that the rest of the value follows.
Subcode hpack_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t width = read.number("N", 1, 8);
  const auto words = [&](Groups groups) {
    Subcode ones = low_groups_first(graph, groups);
    for (unsigned place = 0; place < width; ++place)
      ones = graph.branch(graph.field(place), ones + power_of_two(place));
    return ones;
  };
  graph.variants.with_padded_forms = words(Groups::padded);
  return words(Groups::fewest);
}

// Its format forbids the padded forms, so to be lenient changes nothing.
Subcode utf8_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const Subcode words =
      graph.table({{"0", graph.field(7)},
                   {"110", laid_out(graph, "xxxxx10xxxxxx", {{0x80, 0x7ff}})},
                   {"1110", laid_out(graph, "xxxx10xxxxxx10xxxxxx", {{0x800, 0xd7ff}, {0xe000, 0xffff}})},
                   {"11110", laid_out(graph, "xxx10xxxxxx10xxxxxx10xxxxxx", {{0x10000, 0x10ffff}})}});
  graph.variants.with_padded_forms = words;
  return words;
}

}  // namespace

// A state is the place of a byte's lowest digit, and whether a last byte without a digit 1 would be needless.
Subcode low_groups_first(IntegerGraph& graph, Groups groups, std::optional<Bit> sign) {
  constexpr unsigned place_past_64_bits = 71;
  return graph.machine(std::pair{sign ? 1U : 0U, false}, [&](const auto& state, const auto& to) {
    const unsigned place = state.first;
    const auto digit = [&](unsigned at, Subcode zero, Subcode one) {
      one = one + (place + at < 64 ? power_of_two(place + at) : beyond_the_cut);
      return sign == Bit::one ? graph.branch(one, zero) : graph.branch(zero, one);
    };
    const auto next = [&](bool needs_one) {
      return to({std::min(place + 7, place_past_64_bits), needs_one && groups == Groups::fewest});
    };
    // A signed value whose last digit so far is 1 needs another byte for its sign.
    Subcode below_zero = next(true);
    Subcode below_one = next(!sign);
    Subcode any = IntegerGraph::end;
    Subcode with_one = IntegerGraph::none;
    for (unsigned at = 0; at < 6; ++at) {
      below_zero = digit(at, below_zero, below_zero);
      below_one = digit(at, below_one, below_one);
      with_one = digit(at, with_one, any);
      any = digit(at, any, any);
    }
    return graph.branch(digit(6, state.second ? with_one : any, sign ? IntegerGraph::none : any),
                        digit(6, below_zero, below_one));
  });
}

IntegerFamilies byte_format_families() {
  return {
      {"vlq", "", "MIDI's variable-length quantity: 7 digits a byte, the highest first; from 0", vlq_words},
      {"quic", "", "QUIC's varint of 1, 2, 4 or 8 bytes; from 0 to 2^62 - 1", quic_words},
      {"sleb128", "", "DWARF's signed LEB128; from -2^63", sleb128_words},
      {"hpack-integer", "N", "HPACK's integer after a prefix of N bits; from 0", hpack_words,
       each_width(1, 8)},
      {"utf-8", "", "Unicode's code points, without the surrogates; from 0 to 1114111", utf8_words}};
}

}  // namespace codomata
