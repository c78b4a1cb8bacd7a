#include <algorithm>
#include <array>
#include <deque>

#include <fmt/core.h>

#include "stream_codec.hpp"

namespace codomata {
namespace {

constexpr unsigned word_bits = 32;
constexpr unsigned payload_bits = 28;
constexpr std::array<unsigned, 9> widths_by_selector{1, 2, 3, 4, 5, 7, 9, 14, 28};

// Near the end of a message it takes only selectors that it can fill, so the stream needs no count.
struct Simple9Encoder {
  void feed(BitSpan input, BitWriter& output) {
    for (std::size_t bit = 0; bit < input.size(); bit += field_width) {
      waiting.push_back(input.field(bit, field_width));
      if (waiting.back() >> payload_bits != 0) throw DataError("simple-9 takes no number above 2^28");
      if (waiting.size() == payload_bits) write_word(output);
    }
  }

  void finish(BitWriter& output) {
    while (!waiting.empty()) write_word(output);
  }

  void write_word(BitWriter& output) {
    const auto* const width = std::ranges::find_if(widths_by_selector, [&](unsigned bits) {
      return payload_bits / bits <= waiting.size() &&
             std::all_of(waiting.begin(), waiting.begin() + payload_bits / bits,
                         [&](std::uint64_t value) { return value >> bits == 0; });
    });
    output.write(static_cast<std::uint64_t>(width - widths_by_selector.begin()), word_bits - payload_bits);
    for (unsigned count = payload_bits / *width; count > 0; --count, waiting.pop_front())
      output.write(waiting.front(), *width);
    output.write(0, payload_bits % *width);
  }

  unsigned field_width;
  std::deque<std::uint64_t> waiting{};
};

struct Simple9Decoder {
  void feed(BitSpan input, BitWriter& output) {
    for (BitReader reader(input); reader.remaining() > 0;) {
      const auto taken = static_cast<unsigned>(std::min<std::size_t>(word_bits - held, reader.remaining()));
      word = word << taken | reader.read(taken);
      held += taken;
      if (held < word_bits) return;
      unpack(output);
      position += word_bits;
      word = held = 0;
    }
  }

  void finish(BitWriter& /*output*/) const {
    if (held > 0) throw DataError("bit", position, "the stream ends inside a 32-bit word");
  }

  void unpack(BitWriter& output) const {
    const std::uint64_t selector = word >> payload_bits;
    if (selector >= widths_by_selector.size()) {
      throw DataError("bit", position,
                      fmt::format("the selector is {}, and simple-9 has only 0 to 8", selector));
    }
    const unsigned width = widths_by_selector[selector];
    if (word % (1U << payload_bits % width) != 0)
      throw DataError("bit", position, "the unused bits of the word are not 0");
    for (unsigned left = payload_bits; left >= width; left -= width) {
      const std::uint64_t value = (word >> (left - width)) % (1U << width);
      if (value >> field_width != 0)
        throw DataError("bit", position, fmt::format("the number {} stands for no byte", value + 1));
      output.write(value, field_width);
    }
  }

  unsigned field_width;
  std::uint64_t word = 0;
  unsigned held = 0;
  std::uint64_t position = 0;
};

unsigned number_width(SymbolForm form) { return form == SymbolForm::tokens ? word_bits : 8; }

}  // namespace

std::unique_ptr<Codec> simple9() {
  return stream_codec({"simple-9", "it looks up to 28 numbers ahead, and packs them into machine words",
                       [](SymbolForm form, const Limits&) { return Simple9Encoder{number_width(form)}; },
                       [](SymbolForm form) { return Simple9Decoder{number_width(form)}; },
                       NumberTokens{1, 1U << payload_bits, word_bits}});
}

}  // namespace codomata
