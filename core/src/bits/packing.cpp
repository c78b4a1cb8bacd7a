#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>
#include <codomata/core/packing.hpp>

namespace codomata {
namespace {

unsigned width_for(Letter count, unsigned least) {
  unsigned width = least;
  while (count > std::uint64_t{1} << width) width *= 2;
  return width;
}

}  // namespace

Packing Packing::of_letters(const Alphabet& alphabet) {
  return {width_for(alphabet.size(), 1), alphabet.size() <= 2 ? "bit" : "letter", alphabet.size()};
}

Packing Packing::of_symbols(const Alphabet& alphabet) {
  return {width_for(alphabet.size(), 8), "symbol", alphabet.size()};
}

Packing Packing::of_bytes(const Alphabet& alphabet) {
  Packing packing(8, "byte", 0);
  packing.fields_.assign(alphabet.size(), absent);
  packing.letters_.assign(256, absent);
  for (std::uint32_t byte = 0; byte < 256; ++byte) {
    if (const auto letter = alphabet.find(std::to_string(byte))) {
      packing.fields_[*letter] = byte;
      packing.letters_[byte] = *letter;
    }
  }
  return packing;
}

Packing Packing::of_sums() { return {64, "symbol", 0}; }

BitWriter Packing::pack(WordView word) const {
  BitWriter bits;
  for (std::size_t at = 0; at < word.size(); ++at) {
    const auto field = field_of(word[at]);
    if (!field) throw DataError(unit_, at, fmt::format("letter number {} is not in the alphabet", word[at]));
    bits.write(*field, width_);
  }
  return bits;
}

Word Packing::unpack(BitSpan bits) const {
  Word word(bits.size() / width_);
  for (std::size_t at = 0; at < word.size(); ++at) {
    const std::uint64_t field = bits.field(at * width_, width_);
    const auto letter = letter_of(field);
    if (!letter) throw DataError(unit_, at, fmt::format("the value {} stands for no letter", field));
    word[at] = *letter;
  }
  return word;
}

}  // namespace codomata
