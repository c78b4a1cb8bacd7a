#include <algorithm>

#include "model/phased_in.hpp"
#include "stream_codec.hpp"

namespace codomata {
namespace {

// The Golomb parameter m for the next run. With L zeros in N runs so far, the best is -1 / log2(L / (L + N))
// rounded. This takes its expansion ln 2 (L / N + 1/2) in whole numbers, so that all machines agree.
class RunModel {
 public:
  [[nodiscard]] std::uint32_t parameter() const { return parameter_; }

  void count(std::uint64_t run) {
    constexpr std::uint64_t scaled_ln2 = 45426;
    constexpr std::uint64_t scale = 1 << 16;
    constexpr std::uint64_t longest_counted = 1U << 30;
    constexpr std::uint64_t most_runs = 256;
    constexpr std::uint64_t greatest = 1024;  // bounds what one bit of a stream can expand to
    zeros_ += std::min(run, longest_counted);
    ++runs_;
    const std::uint64_t nearest = (scaled_ln2 * (2 * zeros_ + runs_) + scale * runs_) / (2 * scale * runs_);
    parameter_ = static_cast<std::uint32_t>(std::clamp<std::uint64_t>(nearest, 1, greatest));
    if (runs_ < most_runs) return;
    zeros_ /= 2;
    runs_ /= 2;
  }

 private:
  std::uint64_t zeros_ = 0;
  std::uint64_t runs_ = 0;
  std::uint32_t parameter_ = 1;
};

// Each run of zeros ends with a one. So that the last does too, the encoder adds a one to the message.
class RunEncoder {
 public:
  explicit RunEncoder(unsigned width) : width_(width) {}

  void feed(BitSpan input, BitWriter& output) {
    for (std::size_t bit = 0; bit < input.size(); bit += width_) {
      if (input.field(bit, width_) != 0) {
        finish(output);
      } else if (++run_ % model_.parameter() == 0) {
        output.write(1, 1);
      }
    }
  }

  void finish(BitWriter& output) {
    const ShortWord rest =
        phased_in(static_cast<std::uint32_t>(run_ % model_.parameter()), model_.parameter());
    output.write(rest.bits, rest.length + 1);  // after the 0 that ends the quotient
    model_.count(std::exchange(run_, 0));
  }

 private:
  unsigned width_;
  RunModel model_;
  std::uint64_t run_ = 0;
};

class RunDecoder {
 public:
  explicit RunDecoder(unsigned width) : width_(width) {}

  void take(bool bit, BitWriter& output) {
    if (std::exchange(has_pending_one_, false)) output.write(1, width_);
    const std::uint32_t parameter = model_.parameter();
    if (!rest_ && bit) return write_zeros(parameter, output);
    rest_ = rest_ ? ShortWord{2 * rest_->bits + (bit ? 1 : 0), rest_->length + 1} : ShortWord{};
    const auto remainder = phased_in_index(*rest_, parameter);
    if (!remainder) return;
    write_zeros(*remainder, output);
    model_.count(std::exchange(run_, 0));
    rest_.reset();
    has_pending_one_ = true;
  }

  [[nodiscard]] bool is_at_an_end() const { return has_pending_one_; }

 private:
  void write_zeros(std::uint32_t count, BitWriter& output) {
    run_ += count;
    for (unsigned bits = count * width_; bits > 0; bits -= std::min(bits, 32U))
      output.write(0, std::min(bits, 32U));
  }

  unsigned width_;
  RunModel model_;
  std::uint64_t run_ = 0;
  std::optional<ShortWord> rest_;  // the remainder so far, once the quotient has ended
  bool has_pending_one_ = false;   // it is written only if the stream goes on
};

unsigned bit_symbol_width(SymbolForm form) { return form == SymbolForm::bytes ? 1 : 8; }

}  // namespace

std::unique_ptr<Codec> adaptive_golomb() {
  return stream_codec(
      {"adaptive-golomb", "it counts runs of any length, and changes its code after each",
       [](SymbolForm form, const Limits&) { return RunEncoder(bit_symbol_width(form)); },
       [](SymbolForm form) { return BitByBit<RunDecoder>{RunDecoder(bit_symbol_width(form))}; },
       NumberTokens{.most = 1}});
}

}  // namespace codomata
