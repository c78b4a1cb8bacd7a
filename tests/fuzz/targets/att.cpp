#include <bitset>
#include <sstream>

#include <codomata/automata/att.hpp>
#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/core/detail/strings.hpp>

#include "promises.hpp"
#include "targets.hpp"

namespace codomata::fuzz {
namespace {

SymbolTable reread_symbol_table(std::string_view bytes) {
  SymbolTable table = read_symbol_table(decode_text("symbols", bytes));
  insist([&] {
    std::ostringstream out;
    write_symbol_table(out, table);
    require(read_symbol_table(decode_text("written", out.str())) == table, "a symbol table reads back");
  });
  return table;
}

std::string written(const Transducer& machine, const AttOptions& options) {
  std::ostringstream out;
  write_att(out, machine, options);
  return out.str();
}

// The form is given, since outputs such as 0.5 would be taken for weights.
Transducer read_back(const std::string& text, const Transducer& original) {
  const AttForm form = original.is_automaton() ? AttForm::acceptor : AttForm::transducer;
  return read_att(decode_text("written", text), {.form = form}, small_limits);
}

Transducer rewritten(const Transducer& machine) { return read_back(written(machine, {}), machine); }

// A dialect may refuse a letter, but must not change one.
void examine_dialect(const Transducer& machine, AttDialect dialect) {
  const std::string text = written(machine, {.dialect = dialect});
  insist([&] {
    const Transducer copy = trim(read_back(text, machine));
    const Transducer usual = trim(rewritten(machine));
    require(copy.edge_count() == usual.edge_count(), "a dialect keeps the useful edges");
    require(usual.edge_count() == 0 || (copy.input_alphabet() == usual.input_alphabet() &&
                                        copy.output_alphabet() == usual.output_alphabet()),
            "a dialect keeps the letters");
  });
}

// From the bits of the first byte, and of the second if it comes after the digits in ASCII.
AttOptions options_from(std::string_view& input) {
  const auto take_bits = [&] {
    const std::bitset<8> bits(static_cast<std::uint8_t>(input[0]));
    input.remove_prefix(1);
    return bits;
  };
  const std::bitset<8> first = take_bits();
  AttOptions options{.has_numeric_labels = first[0]};
  if (first[1]) options.form = first[2] ? AttForm::acceptor : AttForm::transducer;
  options.on_note = [](const std::string& note) { require(!note.empty(), "a note is a sentence"); };
  if (input.empty() || static_cast<std::uint8_t>(input[0]) <= '9') return options;
  const std::bitset<8> second = take_bits();
  options.has_word_labels = second[0];
  options.ignores_weights = second[1];
  if (second[2]) options.machine = second[3] ? 2 : 1;
  if (second[4]) options.epsilon = second[5] ? "ε" : "<eps>";
  return options;
}

void examine_machine(const Transducer& machine) {
  const auto sequential = determinize(machine, small_limits);
  const Transducer copy = rewritten(machine);
  const Transducer spelled = spell_out(machine, small_limits);
  require(trim(copy).edge_count() == trim(spelled).edge_count(), "a written machine keeps its useful edges");
  // The letter ε may bring one more, which is unreachable.
  require(copy.edge_count() - spelled.edge_count() <= 1, "a written machine keeps its edges");
  if (!sequential) {
    require(!describe(machine, sequential.witness()).empty(), "a witness has a sentence");
    return;
  }
  require(sequential->is_deterministic(), "determinize() gives a deterministic machine");
  require(!find_difference(copy, rewritten(*sequential), small_limits),
          "determinizing and writing keep the function");
}

}  // namespace

void fuzz_att(std::string_view input) {
  if (input.empty()) return;
  AttOptions options = options_from(input);
  const auto files = split(input, '\f');
  attempt([&] {
    if (files.size() > 1) options.input_symbols = reread_symbol_table(files[1]);
    if (files.size() > 2) options.output_symbols = reread_symbol_table(files[2]);
    const Transducer machine = read_att(decode_text("input", files[0]), options, small_limits);
    insist([&] { examine_machine(machine); });
    attempt([&] { static_cast<void>(written(machine, options)); });
    for (const AttDialect dialect : {AttDialect::foma, AttDialect::hfst})
      attempt([&] { examine_dialect(machine, dialect); });
  });
}

}  // namespace codomata::fuzz
