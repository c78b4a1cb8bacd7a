#include <fmt/core.h>

#include <codomata/codes/integer/codec.hpp>
#include <codomata/core/detail/checksum.hpp>
#include <codomata/core/detail/strings.hpp>

#include "parts.hpp"
#include "path_search.hpp"
#include "value_order.hpp"

namespace codomata {
namespace {

// Turns each field of one width into a field of another.
struct FieldConverter {
  void feed(BitSpan input, BitWriter& output) {
    for (std::size_t bit = 0; bit < input.size(); bit += from_width, ++position) {
      try {
        output.write(convert(input.field(bit, from_width)), to_width);
      } catch (const DataError& error) {
        throw DataError("symbol", position, error.what());
      }
    }
  }
  void finish(BitWriter& /*output*/) const {}

  unsigned from_width;
  unsigned to_width;
  std::function<std::uint64_t(std::uint64_t)> convert;
  std::uint64_t position = 0;
};

PlainSide integers_as_bytes(const IntegerCodec& codec) {
  const auto to_byte = [codec](std::uint64_t number) {
    const IntegerValue value = codec.value_of(number);
    if (value < 0 || value > 255)
      throw DataError(fmt::format("{} is not a byte, a number from 0 to 255", value));
    return static_cast<std::uint64_t>(value);
  };
  return {64, FieldConverter{8, 64, [codec](std::uint64_t byte) { return codec.number_of(byte); }},
          FieldConverter{64, 8, to_byte}};
}

PlainSide integers_as_tokens(const IntegerCodec& codec) {
  const auto read = [codec](std::string_view token, BitWriter& fields) {
    const auto value = to_integer(token);
    if (!value) {
      throw InputError(fmt::format("{} is not an integer from {} to {}", in_quotes(token), codec.min_value(),
                                   codec.max_value()));
    }
    fields.write(codec.number_of(*value), 64);
  };
  const auto spell = [codec](std::uint64_t number) { return fmt::format("{}", codec.value_of(number)); };
  return {64, token_reader(read, 1000), token_writer(64, spell)};
}

// A range may have a gap, as that of UTF-8 has.
bool has_word(const IntegerCode& code, std::uint64_t number, const Limits& limits) {
  PathFinder finder(PathSearch::of(code));
  const bool is_found = finder.find_length(number, limits.states).has_value();
  limits.check(Limit::states, finder.moves(), "the search for a codeword");
  return is_found;
}

IntegerValue value_at(IntegerValue place, std::optional<SignMapping> sign) {
  if (!sign) return place;
  const IntegerValue magnitude = (place + (sign == SignMapping::sign_bit ? 0 : 1)) / 2;
  return (place % 2 == 1) == (sign == SignMapping::h264) ? magnitude : -magnitude;
}

}  // namespace

struct IntegerCodec::NamedCode : OnFirstUse<Code> {};

std::string_view name_of(SignMapping mapping) {
  constexpr std::array names{"zigzag", "h264", "sign-bit"};
  return names.at(static_cast<std::size_t>(mapping));
}

IntegerCodec::IntegerCodec(const IntegerCode& code, IntegerOptions options)
    : name_(code.name() + (options.unary == Bit::zero ? " in zeros" : "")),
      code_(code.variant(options)),
      sign_(code.is_signed() ? SignMapping::zigzag : options.sign),
      offset_(sign_ ? IntegerValue{code_.min_value()} : options.offset.value_or(0)),
      named_(std::make_shared<NamedCode>()) {
  if (sign_ && options.offset && *options.offset != IntegerValue{code.min_value()}) {
    throw InputError(
        fmt::format("signed values start at the first word of {}, so their offset can only be {}", name_,
                    code.min_value()));
  }
}

IntegerValue IntegerCodec::min_value() const {
  if (!sign_) return code_.min_value() - offset_;
  return -((code_.max_value() - offset_ + (sign_ == SignMapping::zigzag ? 1 : 0)) / 2);
}

IntegerValue IntegerCodec::max_value() const {
  if (!sign_) return code_.max_value() - offset_;
  return (code_.max_value() - offset_ + (sign_ == SignMapping::h264 ? 1 : 0)) / 2;
}

std::string IntegerCodec::way_to_reach(IntegerValue value) const {
  if (sign_ || value > max_value()) return "";
  const IntegerValue needed = code_.min_value() - value;
  if (needed > INT64_MAX) return "";
  const bool fits_zigzag =
      value < 0 && place_of(value, SignMapping::zigzag) <= code_.max_value() - code_.min_value();
  return fmt::format("; use {}`offset={}`", fits_zigzag ? "`signed=zigzag`, or shift the values with " : "",
                     needed);
}

std::uint64_t IntegerCodec::number_of(IntegerValue value) const {
  if (value < min_value() || value > max_value()) {
    throw DataError(fmt::format("{} is outside the domain of {}, {} to {}{}", value, name_, min_value(),
                                max_value(), way_to_reach(value)));
  }
  if (sign_) {
    const IntegerValue place = place_of(value, *sign_);
    value = sign_ == SignMapping::sign_bit ? 2 * place + (value < 0 ? 1 : 0) : place;
  }
  return static_cast<std::uint64_t>(value + offset_);
}

IntegerValue IntegerCodec::value_of(std::uint64_t number) const { return value_at(number - offset_, sign_); }

const Code& IntegerCodec::code() const {
  return named_->get([&] {
    return code_.code().with_number_names([sign = sign_, offset = offset_](std::uint64_t number) {
      return fmt::format("{}", value_at(number - offset, sign));
    });
  });
}

Table IntegerCodec::rows(RowRange range, const Limits& limits) const {
  constexpr std::uint64_t default_count = 20;
  Table table;
  std::uint64_t bytes = 0;
  for (WideNumber next = range.from ? number_of(*range.from) : code_.min_value();
       next <= code_.max_value() && table.size() < range.count.value_or(default_count); ++next) {
    const auto number = static_cast<std::uint64_t>(next);
    if (number_of(value_of(number)) != number) continue;  // a sign bit has no -0
    if (!has_word(code_, number, limits)) continue;
    table.push_back({fmt::format("{}", value_of(number)), code_.codeword(number)});
    bytes += sizeof(TableRow) + table.back().codeword.size();
    limits.check(Limit::memory, bytes, "the list of codewords");
  }
  return table;
}

Table IntegerCodec::rows_for(const Alphabet& symbols, const Limits& limits) const {
  Table table;
  for (const std::string& symbol : symbols.names()) {
    const auto value = to_integer(symbol);
    if (value && *value >= min_value() && *value <= max_value() &&
        has_word(code_, number_of(*value), limits)) {
      table.push_back({symbol, code_.codeword(number_of(*value))});
    }
  }
  return table;
}

std::vector<std::string> IntegerCodec::notes() const {
  if (!code_.is_cut() || code_.code().uncut()) return {};
  const std::string place =
      code_.max_value() == UINT64_MAX ? "64 bits" : fmt::format("the value {}", max_value());
  return {fmt::format("the graph of {} is cut off at {}. A no with a witness holds for the whole family.",
                      name_, place)};
}

std::uint64_t IntegerCodec::fingerprint() const {
  return checksum(
      fmt::format("integer {} {} {}", name_, sign_ ? name_of(*sign_) : "unsigned", sign_ ? 0 : offset_));
}

std::uint64_t IntegerCodec::longest_codeword() const {
  const PathSearch& search = PathSearch::of(code_);
  return search.has_loops ? Limits{}.word_length : search.depth;
}

PlainSide IntegerCodec::plain(SymbolForm form, const Limits& /*limits*/) const {
  if (form == SymbolForm::chars)
    throw InputError("the symbols of an integer code are tokens or bytes, not characters");
  return form == SymbolForm::bytes ? integers_as_bytes(*this) : integers_as_tokens(*this);
}

Transcoder IntegerCodec::encoder(SymbolForm /*form*/, const Limits& /*limits*/) const {
  return code_.encoder();
}

Transcoder IntegerCodec::decoder(SymbolForm /*form*/, std::optional<DecoderKind> kind,
                                 const Limits& /*limits*/) const {
  return code_.decoder(kind);
}

}  // namespace codomata
