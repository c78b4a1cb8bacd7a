// The stream interface. Encoders, decoders, and the readers and writers of text all have it.
#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include <codomata/core/bits.hpp>

namespace codomata {

/// Places where a decoder met an error and carried on.
struct Damage {
  std::uint64_t count = 0;
  std::uint64_t first_position = 0;  ///< in letters, from 0
};

/// Turns one message, given in chunks, from bits into bits.
///
/// `feed` takes the next chunk, a whole number of letters, and appends the output that is certain
/// by then. `finish` ends the message and appends the rest. Either throws DataError on bad data,
/// after appending what came before the fault. After `finish` or an error the stage is spent. A
/// copy continues independently from the same point, so a copy of a new stage starts a new message.
template <class Stage>
concept StreamStage =
    std::copy_constructible<Stage> && requires(Stage stage, BitSpan input, BitWriter& output) {
      stage.feed(input, output);
      stage.finish(output);
    };

/// Holds any StreamStage by value. Copies share only immutable tables, so each thread may run its own.
class Transcoder {
 public:
  template <class Stage>
    requires(!std::same_as<Stage, Transcoder> && StreamStage<Stage>)
  Transcoder(Stage stage) : stage_(std::make_unique<Holder<Stage>>(std::move(stage))) {}
  Transcoder(const Transcoder& other) : stage_(other.stage_->clone()) {}
  Transcoder(Transcoder&&) noexcept = default;
  Transcoder& operator=(const Transcoder& other) { return *this = Transcoder(other); }
  Transcoder& operator=(Transcoder&&) noexcept = default;
  ~Transcoder() = default;

  void feed(BitSpan input, BitWriter& output) { stage_->feed(input, output); }
  void finish(BitWriter& output) { stage_->finish(output); }
  /// What the stage has passed over so far. Only a stage with a `damage()` of its own passes over any.
  [[nodiscard]] Damage damage() const { return stage_->damage(); }

  /// The output for the whole of `message`, from a copy of this transcoder.
  [[nodiscard]] BitWriter apply(BitSpan message) const;
  /// The same, appended to `output`. A stage may offer a quicker way for short messages: a const
  /// `try_whole(message, output)` that either does it all and returns true, or changes nothing.
  void apply(BitSpan message, BitWriter& output) const;

 private:
  struct Interface {
    virtual ~Interface() = default;
    virtual void feed(BitSpan input, BitWriter& output) = 0;
    virtual void finish(BitWriter& output) = 0;
    [[nodiscard]] virtual bool try_whole(BitSpan message, BitWriter& output) const = 0;
    [[nodiscard]] virtual Damage damage() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Interface> clone() const = 0;
  };

  template <class Stage>
  struct Holder final : Interface {
    explicit Holder(Stage held) : stage(std::move(held)) {}
    void feed(BitSpan input, BitWriter& output) override { stage.feed(input, output); }
    void finish(BitWriter& output) override { stage.finish(output); }
    [[nodiscard]] bool try_whole(BitSpan message, BitWriter& output) const override {
      if constexpr (requires { stage.try_whole(message, output); }) return stage.try_whole(message, output);
      return false;
    }
    [[nodiscard]] Damage damage() const override {
      if constexpr (requires { stage.damage(); }) return stage.damage();
      return {};
    }
    [[nodiscard]] std::unique_ptr<Interface> clone() const override {
      return std::make_unique<Holder>(stage);
    }
    Stage stage;
  };

  std::unique_ptr<Interface> stage_;
};

/// Feeds the output of `first` to `second`, in whole letters of `width` bits.
[[nodiscard]] Transcoder chain(Transcoder first, unsigned width, Transcoder second);

}  // namespace codomata
