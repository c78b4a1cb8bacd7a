#include <fmt/core.h>

#include <codomata/automata/detail/tape.hpp>
#include <codomata/core/detail/first_error.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {

std::string Tape::word_start_note(std::uint64_t position, std::optional<std::uint64_t> word_start) const {
  if (!word_start || *word_start == position) return "";
  return codomata::word_start_note(ports_->input.unit(), *word_start);
}

DataError Tape::error(std::uint64_t position, const std::string& cause) const {
  return {ports_->input.unit(), position, cause};
}

void Tape::throw_dead_end(Letter letter, std::uint64_t position,
                          std::optional<std::uint64_t> word_start) const {
  const std::string name = in_quotes(machine_.input_alphabet().name(letter));
  if (ports_->role == Role::encoder) throw error(position, "the code does not allow " + name + " here");
  throw error(position, "no codeword has " + name + " here" + word_start_note(position, word_start));
}

void Tape::throw_cut_off(std::uint64_t position, std::optional<std::uint64_t> word_start) const {
  if (ports_->role == Role::encoder) throw error(position, "the code does not allow a message to end here");
  throw error(position, "the stream ends inside a codeword" + word_start_note(position, word_start));
}

void Tape::throw_unknown_field(std::uint64_t field, std::uint64_t position) const {
  const std::string_view what = ports_->role == Role::encoder ? "codeword" : "letter";
  throw error(position, fmt::format("the code has no {} for the value {}", what, field));
}

void Tape::throw_unwritable(Letter letter, std::uint64_t position) const {
  const std::string name = in_quotes(machine_.output_alphabet().name(letter));
  throw error(position, "the symbol " + name + " is not a byte, a number from 0 to 255");
}

void Tape::throw_overflow(std::uint64_t position) const {
  throw error(position, "the codeword stands for a value above 2^64 - 1");
}

}  // namespace codomata
