#pragma once

#include <codomata/automata/runner.hpp>

namespace codomata {

// A machine between its ports: it turns fields into letters and outputs into fields, and words the
// errors, so that all runners fail alike. Positions count input letters from 0.
class Tape {
 public:
  Tape(Transducer machine, const Ports& ports)
      : machine_(std::move(machine)), ports_(std::make_shared<Ports>(ports)) {}

  [[nodiscard]] const Transducer& machine() const { return machine_; }
  [[nodiscard]] const Ports& ports() const { return *ports_; }

  [[nodiscard]] std::uint64_t sum() const { return sum_; }
  void set_sum(std::uint64_t sum) { sum_ = sum; }

  [[nodiscard]] Letter letter(std::uint64_t field, std::uint64_t position) const {
    const auto letter = ports_->input.letter_of(field);
    if (!letter) throw_unknown_field(field, position);
    return *letter;
  }

  void write_edge(EdgeId edge, std::uint64_t position, BitWriter& output) {
    if (__builtin_add_overflow(sum_, machine_.addend(edge), &sum_)) throw_overflow(position);
    write_word(machine_.output(edge), position, output);
  }

  void write_word(WordView word, std::uint64_t position, BitWriter& output) {
    for (const Letter letter : word) {
      if (ports_->output.is_sums()) {
        output.write(sum_, 64);
      } else if (const auto field = ports_->output.field_of(letter)) {
        output.write(*field, ports_->output.width());
      } else {
        throw_unwritable(letter, position);
      }
      sum_ = 0;
    }
  }

  // `word_start` is where the current codeword began, if the runner knows.
  [[noreturn]] void throw_dead_end(Letter letter, std::uint64_t position,
                                   std::optional<std::uint64_t> word_start) const;
  [[noreturn]] void throw_cut_off(std::uint64_t position, std::optional<std::uint64_t> word_start) const;

 private:
  [[nodiscard]] DataError error(std::uint64_t position, const std::string& cause) const;
  [[noreturn]] void throw_unknown_field(std::uint64_t field, std::uint64_t position) const;
  [[noreturn]] void throw_unwritable(Letter letter, std::uint64_t position) const;
  [[noreturn]] void throw_overflow(std::uint64_t position) const;
  [[nodiscard]] std::string word_start_note(std::uint64_t position,
                                            std::optional<std::uint64_t> word_start) const;

  Transducer machine_;
  std::shared_ptr<const Ports> ports_;
  std::uint64_t sum_ = 0;  // of the addends since the last letter written
};

}  // namespace codomata
