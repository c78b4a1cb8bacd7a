
#include <codomata/core/errors.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {
namespace {

class Chain {
 public:
  Chain(Transcoder first, unsigned width, Transcoder second)
      : first_(std::move(first)), second_(std::move(second)), width_(width) {}

  void feed(BitSpan input, BitWriter& output) {
    relay(output, [&] { first_.feed(input, between_); });
  }

  void finish(BitWriter& output) {
    relay(output, [&] { first_.finish(between_); });
    if (between_.size() != 0) throw DataError("the message ends inside a symbol");
    second_.finish(output);
  }

  [[nodiscard]] Damage damage() const {
    return first_.damage().count > 0 ? first_.damage() : second_.damage();
  }

 private:
  // Passes on what `step` wrote, even if it then met a fault.
  void relay(BitWriter& output, const std::invocable auto& step) {
    try {
      step();
    } catch (const DataError&) {
      pass_whole_letters(output);
      throw;
    }
    pass_whole_letters(output);
  }

  void pass_whole_letters(BitWriter& output) {
    const std::size_t whole = between_.size() / width_ * width_;
    second_.feed(between_.bits().first(whole), output);
    BitWriter rest;
    rest.write(between_.bits().after(whole));
    between_.clear();
    between_.write(rest.bits());
  }

  Transcoder first_;
  Transcoder second_;
  unsigned width_;
  BitWriter between_;
};

}  // namespace

BitWriter Transcoder::apply(BitSpan message) const {
  BitWriter output;
  apply(message, output);
  return output;
}

void Transcoder::apply(BitSpan message, BitWriter& output) const {
  if (stage_->try_whole(message, output)) return;
  Transcoder copy = *this;
  copy.feed(message, output);
  copy.finish(output);
}

Transcoder chain(Transcoder first, unsigned width, Transcoder second) {
  return Chain(std::move(first), width, std::move(second));
}

}  // namespace codomata
