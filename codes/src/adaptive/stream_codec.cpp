#include "stream_codec.hpp"

#include <fmt/core.h>

#include <codomata/core/detail/checksum.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {

const Code& StreamCodec::code() const {
  throw InputError(fmt::format(
      "{} is not a finite machine: {}. It has no graph or table, and works only with encode and decode",
      name_, reason_));
}

std::uint64_t StreamCodec::fingerprint() const { return checksum("method " + name_); }

PlainSide StreamCodec::plain(SymbolForm form, const Limits& /*limits*/) const {
  return form == SymbolForm::tokens ? number_tokens(0, UINT8_MAX, 8) : PlainSide{};
}

Transcoder StreamCodec::decoder(SymbolForm form, std::optional<DecoderKind> kind,
                                const Limits& /*limits*/) const {
  if (kind)
    throw InputError(fmt::format("{} is not a finite machine, so there is no decoder to choose", name_));
  return only_decoder(form);
}

PlainSide StreamCodec::number_tokens(std::uint64_t least, std::uint64_t most, unsigned width) const {
  constexpr std::size_t longest_token = 64;
  const auto read = [=, name = name_](std::string_view token, BitWriter& output) {
    const auto number = to_unsigned(token);
    if (!number || *number < least || *number > most) {
      throw InputError(
          fmt::format("{} is not a symbol: {} takes the numbers {} to {}, or any file with `symbols=bytes`",
                      in_quotes(token), name, least, most));
    }
    output.write(*number - least, width);
  };
  const auto spell = [=](std::uint64_t field) { return std::to_string(field + least); };
  return {width, token_reader(read, longest_token), token_writer(width, spell)};
}

}  // namespace codomata
