#include <algorithm>
#include <array>
#include <charconv>
#include <ostream>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/detail/att_lines.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// The fields for the letters of one side.
class LabelWriter {
 public:
  LabelWriter(const Alphabet& alphabet, const std::optional<SymbolTable>& table, const AttOptions& options)
      : epsilon_(options.has_numeric_labels ? "0" : att_epsilon), fields_(alphabet.size()) {
    const bool is_openfst = options.dialect == AttDialect::openfst;
    if (is_openfst && table) {
      take_from(*table, alphabet, options.has_numeric_labels);
      return;
    }
    if (!is_openfst) epsilon_ = "@0@";
    const auto is_number = [](const std::string& name) { return name[0] != '0' && to_unsigned(name); };
    const bool needs_numbers =
        is_openfst && options.has_numeric_labels && !std::ranges::all_of(alphabet.names(), is_number);
    for (Letter letter = 0; letter < alphabet.size(); ++letter)
      fields_[letter] =
          needs_numbers ? std::to_string(letter + 1) : field_for_name(alphabet.name(letter), options.dialect);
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
        is_for_openfst_(options.dialect == AttDialect::openfst),
        has_table_(is_for_openfst_ && (options.input_symbols || options.output_symbols)),
        inputs_(machine.input_alphabet(), options.input_symbols, options),
        outputs_(is_acceptor_ ? Alphabet() : machine.output_alphabet(), options.output_symbols, options),
        next_state_(machine.state_count() + (machine.initial_states().size() > 1 ? 1 : 0)) {}

  void write() {
    const auto initials = machine_.initial_states();
    if (initials.empty()) return;
    if (initials.size() == 1) {
      // Only OpenFst has a line for a state that leads nowhere; to the others, no lines say the same.
      if (!is_for_openfst_ && machine_.edges_from(initials[0]).empty() && !machine_.is_final(initials[0]))
        return;
      write_state(initials[0]);
    } else {
      for (const StateId state : initials) write_chain(0, number_of(state), {}, {});
    }
    for (const StateId state : machine_.states()) {
      if (initials.size() > 1 || state != initials[0]) write_state(state);
    }
    if (end_state_) write_final(*end_state_, "\n");
    // Where no label spells the empty word, the letter ε would be read as that. An unreachable loop does.
    if (has_greek_epsilon_ && !has_epsilon_ && !has_table_) write_chain(next_state_, next_state_, {}, {});
    out_ << buffer_;
  }

 private:
  static constexpr std::size_t buffer_size = 1U << 16;

  [[nodiscard]] std::uint64_t number_of(StateId state) const {
    const auto initials = machine_.initial_states();
    if (initials.size() > 1) return index_of(state) + std::uint64_t{1};
    if (state == initials[0]) return 0;
    return index_of(index_of(state) == 0 ? initials[0] : state);
  }

  void write_label(const LabelWriter& side, WordView word, std::size_t at) {
    const std::string& field = side.field(word, at);
    has_epsilon_ = has_epsilon_ || at >= word.size();
    has_greek_epsilon_ = has_greek_epsilon_ || field == greek_epsilon;
    (buffer_ += '\t') += field;
  }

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
      write_label(inputs_, input, at);
      if (!is_acceptor_) write_label(outputs_, output, at);
      if (is_acceptor_ && !is_for_openfst_) write_label(inputs_, input, at);
      buffer_ += '\n';
    }
  }

  void write_state(StateId state) {
    for (const EdgeId edge : machine_.edges_from(state)) {
      write_chain(number_of(state), number_of(machine_.target(edge)), machine_.input(edge),
                  machine_.output(edge));
    }
    if (!machine_.is_final(state)) {
      if (is_for_openfst_ && machine_.edges_from(state).empty())
        write_final(number_of(state), "\tInfinity\n");
    } else if (is_acceptor_ || machine_.final_output(state).empty()) {
      write_final(number_of(state), "\n");
    } else {
      if (!end_state_) end_state_ = next_state_++;
      write_chain(number_of(state), *end_state_, {}, machine_.final_output(state));
    }
    if (buffer_.size() < buffer_size) return;
    out_ << buffer_;
    buffer_.clear();
  }

  std::ostream& out_;
  Transducer machine_;
  bool is_acceptor_;
  bool is_for_openfst_;
  bool has_table_;
  LabelWriter inputs_;
  LabelWriter outputs_;
  std::uint64_t next_state_;
  std::optional<std::uint64_t> end_state_;
  bool has_epsilon_ = false;
  bool has_greek_epsilon_ = false;
  std::string buffer_;
};

}  // namespace

void write_att(std::ostream& out, const Transducer& machine, const AttOptions& options) {
  if (machine.has_addends()) throw InputError("AT&T text has no place for the addends of a machine");
  AttWriter(out, machine, options).write();
}

}  // namespace codomata
