#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

#include "chunks.hpp"

namespace codomata {
namespace {

struct SkippingStage {
  void feed(BitSpan input, BitWriter& output) {
    const auto letters = std::min<std::uint64_t>(skip - skipped, input.size() / channel.width());
    skipped += letters;
    in_capture([&] { decoder.feed(input.after(letters * channel.width()), output); });
  }

  void finish(BitWriter& output) {
    if (skipped < skip) {
      throw DataError(
          channel.unit(), skipped,
          fmt::format("the stream ends among the {} that are skipped", counted(skip, channel.unit())));
    }
    in_capture([&] { decoder.finish(output); });
  }

  [[nodiscard]] Damage damage() const {
    const Damage inner = decoder.damage();
    return {inner.count, inner.count == 0 ? 0 : inner.first_position + skip};
  }

  void in_capture(const std::invocable auto& step) const {
    try {
      step();
    } catch (const DataError& error) {
      throw error.shifted(skip);
    }
  }

  Transcoder decoder;
  Packing channel;
  std::uint64_t skip;
  std::uint64_t skipped = 0;
};

}  // namespace

Transcoder capture_decoder(const Codec& codec, const StreamOptions& options) {
  Transcoder decoder = options.start_state ? codec.decoder_from(*options.start_state, options.symbols,
                                                                options.decoder, options.limits)
                                           : codec.decoder(options.symbols, options.decoder, options.limits);
  if (options.skip == 0) return decoder;
  return SkippingStage{std::move(decoder), Packing::of_letters(codec.channel()), options.skip};
}

void require_whole_message(const StreamOptions& options, std::string_view work) {
  if (options.skip > 0 || options.start_state)
    throw InputError(fmt::format("{} takes a whole message, so neither `skip` nor `start-state`", work));
}

}  // namespace codomata
