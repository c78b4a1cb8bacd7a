#include "monitored_decoder.hpp"

#include <algorithm>

#include <codomata/core/detail/first_error.hpp>

namespace codomata {
namespace {

struct MonitoredStage {
  void feed(BitSpan input, BitWriter& output) {
    in_both(output, [&](Transcoder& stage, BitWriter& fields) { stage.feed(input, fields); });
  }

  void finish(BitWriter& output) {
    in_both(output, [](Transcoder& stage, BitWriter& fields) { stage.finish(fields); });
  }

  [[nodiscard]] Damage damage() const {
    if (!first_fault) return windows.damage();
    return {std::max<std::uint64_t>(windows.damage().count, 1), *first_fault};
  }

  void in_both(BitWriter& output, const std::invocable<Transcoder&, BitWriter&> auto& step) {
    try {
      BitWriter ignored;
      if (!first_fault) step(strict, ignored);
    } catch (const DataError& error) {
      first_fault = error.position().value_or(0);
    }
    try {
      step(windows, output);
    } catch (const DataError& error) {
      throw first_error(unit, damage(), error);
    }
  }

  Transcoder windows;
  Transcoder strict;
  std::string_view unit;
  std::optional<std::uint64_t> first_fault{};
};

}  // namespace

Transcoder monitored_decoder(Transcoder windows, Transcoder strict, const Packing& channel) {
  return MonitoredStage{std::move(windows), std::move(strict), channel.unit()};
}

}  // namespace codomata
