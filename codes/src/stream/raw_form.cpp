#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "core/src/strings.hpp"
#include "forms.hpp"

namespace codomata {
namespace {

// Turns bytes from one bit order to the other, if `order` asks for it.
void apply_bit_order(std::span<std::uint8_t> bytes, BitOrder order) {
  if (order == BitOrder::high_first) return;
  for (std::uint8_t& byte : bytes) {
    unsigned bits = byte;
    bits = (bits & 0x0fU) << 4 | bits >> 4;
    bits = (bits & 0x33U) << 2 | (bits >> 2 & 0x33U);
    byte = static_cast<std::uint8_t>((bits & 0x55U) << 1 | (bits >> 1 & 0x55U));
  }
}

// One way to read the end of a stream.
struct Ending {
  unsigned padding = 0;
  BitWriter fields;
  Damage damage{};
  std::optional<DataError> fault{};
};

// Decodes `tail` once for each length of padding that its last bits allow, shortest padding first.
std::vector<Ending> try_endings(const Transcoder& decoder, BitSpan tail, const BitWriter& fields,
                                unsigned width, Padding padding) {
  std::vector<Ending> endings;
  for (unsigned length = 0; length < 8 && length <= tail.size(); length += width) {
    const std::uint64_t expected = padding == Padding::ones ? (1U << length) - 1 : 0;
    if (tail.field(tail.size() - length, length) != expected) break;
    Ending& ending = endings.emplace_back(Ending{length, fields});
    Transcoder copy = decoder;
    try {
      copy.feed(tail.first(tail.size() - length), ending.fields);
      copy.finish(ending.fields);
      ending.damage = copy.damage();
    } catch (const DataError& error) {
      ending.fault = error;
    }
  }
  return endings;
}

Ending& choose_ending(std::vector<Ending>& endings, PlainOutput& plain, const StreamOptions& options) {
  const auto total = [&](const Ending* ending) {
    return plain.symbols() + count_symbols(plain.side(), ending->fields.bits());
  };
  std::vector<Ending*> sound;
  for (Ending& ending : endings) {
    if (!ending.fault && ending.fields.size() % plain.side().width == 0) sound.push_back(&ending);
  }
  if (sound.empty()) {
    // The longest padding leaves the symbols that are certain, and the shortest the fullest message.
    plain.fields() = std::move(endings.back().fields);
    throw DataError(
        fmt::format("{}, and the last byte does not end in padding of at most 7 {}",
                    endings[0].fault ? endings[0].fault->what() : "the stream ends inside a symbol",
                    options.padding == Padding::ones ? "ones" : "zeros"));
  }
  const std::uint64_t least_damage =
      std::ranges::min(sound, {}, [](auto* ending) { return ending->damage.count; })->damage.count;
  std::erase_if(sound, [&](const Ending* ending) { return ending->damage.count > least_damage; });

  const auto [fewest, most] = std::ranges::minmax(sound, {}, total);
  const std::string range = fmt::format("{} to {} symbols", total(fewest), total(most));
  const bool has_choice = total(fewest) != total(most);
  if (options.count && has_choice) {
    std::erase_if(sound, [&](const Ending* ending) { return total(ending) != *options.count; });
    if (sound.empty()) throw DataError(fmt::format("the stream holds {}, but not {}", range, *options.count));
  }
  const auto agrees = [&](const Ending* ending) {
    return ending->fields.size() == sound[0]->fields.size() &&
           ending->fields.bits().chars() == sound[0]->fields.bits().chars();
  };
  if (std::ranges::all_of(sound, agrees)) return *sound.back();
  if (options.count || !has_choice) {
    throw DataError(
        "the last byte can be read in two ways with equally many symbols; encode with the other --pad, or "
        "--as packed");
  }
  throw InputError(fmt::format(
      "the padding could be read as symbols: the stream holds {}; say how many with --count", range));
}

}  // namespace

StreamSummary write_raw_form(const Codec& codec, PlainInput& plain, std::ostream& coded,
                             const StreamOptions& options) {
  BitWriter letters;
  std::vector<std::uint8_t> turned;
  std::uint64_t bits = 0;
  const auto take = [&] {
    auto whole = letters.bits().bytes().first(letters.size() / 8);
    if (options.bit_order == BitOrder::low_first) {
      turned.assign(whole.begin(), whole.end());
      apply_bit_order(turned, options.bit_order);
      whole = turned;
    }
    write_bytes(coded, whole);
    letters.drop_first_bytes(whole.size());
    bits += whole.size() * 8;
  };
  encode_message(codec, plain, options, letters, take);
  const std::uint64_t length = (bits + letters.size()) / Packing::of_letters(codec.channel()).width();
  letters.write(options.padding == Padding::ones ? 0xff : 0, (8 - letters.size() % 8) % 8);
  take();
  return {.letters = length};
}

StreamSummary read_raw_form(const Codec& codec, std::istream& coded, PlainOutput& plain,
                            const StreamOptions& options) {
  Transcoder decoder = codec.decoder(options.symbols, options.decoder, options.limits);
  const unsigned width = Packing::of_letters(codec.channel()).width();
  const std::size_t tail_size = (width + 7) / 8;  // held back, since it may be the last and hold padding
  std::vector<std::uint8_t> buffer(tail_size + chunk_bytes);
  const std::size_t slice = coded_slice_bits(codec, plain.side());
  std::size_t held = 0;
  std::uint64_t bits = 0;
  for (;;) {
    const auto fresh = read_up_to(coded, std::span(buffer).subspan(held, chunk_bytes));
    if (fresh.empty()) break;
    apply_bit_order(fresh, options.bit_order);
    bits += fresh.size() * 8;
    if (bits % width != 0) throw DataError("letter", bits / width, "the stream ends inside a letter");
    const auto filled = std::span(buffer).first(held + fresh.size());
    const BitSpan certain(filled.first(filled.size() - tail_size));
    decoder.feed(decode_but_last_slice(decoder, certain, slice, plain.fields(), plain), plain.fields());
    plain.flush();
    std::memmove(buffer.data(), filled.last(tail_size).data(), tail_size);
    held = tail_size;
  }
  auto endings =
      try_endings(decoder, BitSpan(std::span(buffer).first(held)), plain.fields(), width, options.padding);
  Ending& ending = choose_ending(endings, plain, options);
  plain.fields() = std::move(ending.fields);
  return {.letters = (bits - ending.padding) / width, .damage = ending.damage};
}

}  // namespace codomata
