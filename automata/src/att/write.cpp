#include <algorithm>
#include <array>
#include <charconv>
#include <ostream>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>

#include "core/src/strings.hpp"
#include "fields.hpp"

namespace codomata {
namespace {

// The fields for the letters of one side.
class LabelWriter {
 public:
  LabelWriter(const Alphabet& alphabet, const std::optional<SymbolTable>& table, bool is_numeric)
      : epsilon_(is_numeric ? "0" : att_epsilon), fields_(alphabet.size()) {
    if (table) {
      take_from(*table, alphabet, is_numeric);
      return;
    }
    const bool are_names_numbers = std::ranges::all_of(
        alphabet.names(), [](const std::string& name) { return name[0] != '0' && to_unsigned(name); });
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      fields_[letter] = is_numeric && !are_names_numbers ? std::to_string(letter + 1)
                                                         : field_for_name(alphabet.name(letter));
    }
  }

  [[nodiscard]] const std::string& field(WordView word, std::size_t at) const {
    return at < word.size() ? fields_[word[at]] : epsilon_;
  }

 private:
  void take_from(const SymbolTable& table, const Alphabet& alphabet, bool is_numeric) {
    for (const auto& [number, name] : table) {
      if (number == 0) {
        if (!is_numeric) epsilon_ = is_epsilon_field(name) ? name : field_for_name(name);
      } else if (const auto letter = alphabet.find(name)) {
        fields_[*letter] = is_numeric ? std::to_string(number) : field_for_name(name);
      }
    }
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      if (!fields_[letter].empty()) continue;
      throw InputError(fmt::format("the symbol table has no name {}", in_quotes(alphabet.name(letter))));
    }
  }

  std::string epsilon_;
  std::vector<std::string> fields_;
};

class AttWriter {
 public:
  AttWriter(std::ostream& out, const Transducer& machine, const AttOptions& options)
      : out_(out),
        machine_(machine),
        is_acceptor_(options.form ? options.form == AttForm::acceptor : machine.is_automaton()),
        inputs_(machine.input_alphabet(), options.input_symbols, options.has_numeric_labels),
        outputs_(is_acceptor_ ? Alphabet() : machine.output_alphabet(), options.output_symbols,
                 options.has_numeric_labels),
        next_state_(machine.state_count()) {}

  void write() {
    const auto initials = machine_.initial_states();
    if (initials.empty()) return;
    if (initials.size() == 1) {
      write_state(initials[0]);
    } else {
      const std::uint64_t start = next_state_++;
      for (const StateId state : initials) write_chain(start, index_of(state), {}, {});
    }
    for (const StateId state : machine_.states()) {
      if (initials.size() > 1 || state != initials[0]) write_state(state);
    }
    if (end_state_) write_final(*end_state_, "\n");
    out_ << buffer_;
  }

 private:
  static constexpr std::size_t buffer_size = 1U << 16;

  void write_number(std::uint64_t number) {
    std::array<char, 20> digits{};
    buffer_.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
  }

  void write_final(std::uint64_t state, std::string_view ending) {
    write_number(state);
    buffer_ += ending;
  }

  void write_chain(std::uint64_t source, std::uint64_t target, WordView input, WordView output) {
    const std::size_t length = std::max({input.size(), is_acceptor_ ? 0 : output.size(), std::size_t{1}});
    for (std::size_t at = 0; at < length; ++at) {
      write_number(source);
      source = at + 1 == length ? target : next_state_++;
      buffer_ += '\t';
      write_number(source);
      (buffer_ += '\t') += inputs_.field(input, at);
      if (!is_acceptor_) (buffer_ += '\t') += outputs_.field(output, at);
      buffer_ += '\n';
    }
  }

  void write_state(StateId state) {
    for (const EdgeId edge : machine_.edges_from(state)) {
      write_chain(index_of(state), index_of(machine_.target(edge)), machine_.input(edge),
                  machine_.output(edge));
    }
    if (!machine_.is_final(state)) {
      if (machine_.edges_from(state).empty()) write_final(index_of(state), "\tInfinity\n");
    } else if (is_acceptor_ || machine_.final_output(state).empty()) {
      write_final(index_of(state), "\n");
    } else {
      if (!end_state_) end_state_ = next_state_++;
      write_chain(index_of(state), *end_state_, {}, machine_.final_output(state));
    }
    if (buffer_.size() < buffer_size) return;
    out_ << buffer_;
    buffer_.clear();
  }

  std::ostream& out_;
  Transducer machine_;
  bool is_acceptor_;
  LabelWriter inputs_;
  LabelWriter outputs_;
  std::uint64_t next_state_;
  std::optional<std::uint64_t> end_state_;
  std::string buffer_;
};

}  // namespace

void write_att(std::ostream& out, const Transducer& machine, const AttOptions& options) {
  if (machine.has_addends()) throw InputError("AT&T text has no place for the addends of a machine");
  AttWriter(out, machine, options).write();
}

}  // namespace codomata
