#include "stream_codec.hpp"

#include <fmt/core.h>

#include <codomata/core/detail/checksum.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

class StreamCodec final : public Codec {
 public:
  explicit StreamCodec(StreamMethod method) : method_(std::move(method)) {}

  [[nodiscard]] const Code& code() const override {
    throw InputError(fmt::format(
        "{} is not a finite machine: {}. It has no graph or table, and works only with encode and decode",
        method_.name, method_.reason));
  }
  [[nodiscard]] const Alphabet& channel() const override { return channel_; }
  [[nodiscard]] std::uint64_t fingerprint() const override { return checksum("method " + method_.name); }

  [[nodiscard]] PlainSide plain(SymbolForm form, const Limits& /*limits*/) const override {
    constexpr std::size_t longest_token = 64;
    if (form != SymbolForm::tokens)
      return method_.tokens.most == 1 ? plain_side(channel_, form) : PlainSide{};
    const NumberTokens tokens = method_.tokens;
    const auto read = [tokens, name = method_.name](std::string_view token, BitWriter& output) {
      const auto number = to_unsigned(token);
      if (!number || *number < tokens.least || *number > tokens.most) {
        throw InputError(
            fmt::format("{} is not a symbol: {} takes the numbers {} to {}, or any file with `symbols=bytes`",
                        in_quotes(token), name, tokens.least, tokens.most));
      }
      output.write(*number - tokens.least, tokens.width);
    };
    const auto spell = [tokens](std::uint64_t field) { return std::to_string(field + tokens.least); };
    return {tokens.width, token_reader(read, longest_token), token_writer(tokens.width, spell)};
  }

  [[nodiscard]] Transcoder encoder(SymbolForm form, const Limits& limits) const override {
    return method_.encoder(form, limits);
  }

  [[nodiscard]] Transcoder decoder(SymbolForm form, std::optional<DecoderKind> kind,
                                   const Limits& /*limits*/) const override {
    if (!kind) return method_.decoder(form);
    throw InputError(
        fmt::format("{} is not a finite machine, so there is no decoder to choose", method_.name));
  }

 private:
  StreamMethod method_;
  Alphabet channel_ = Alphabet::binary();
};

}  // namespace

std::unique_ptr<Codec> stream_codec(StreamMethod method) {
  return std::make_unique<StreamCodec>(std::move(method));
}

}  // namespace codomata
