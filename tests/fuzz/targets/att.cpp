#include <sstream>

#include <codomata/automata/att.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/equivalent.hpp>

#include "core/src/strings.hpp"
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

Transducer rewritten(const Transducer& machine) {
  std::ostringstream out;
  write_att(out, machine);
  return read_att(decode_text("written", out.str()), {}, small_limits);
}

void examine_machine(const Transducer& machine) {
  const auto sequential = determinize(machine, small_limits);
  const Transducer copy = rewritten(machine);
  require(copy.edge_count() == machine.edge_count(), "a written machine keeps its edges");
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
  const auto flags = static_cast<std::uint8_t>(input[0]);
  const auto files = split(input.substr(1), '\f');
  attempt([&] {
    AttOptions options{.has_numeric_labels = (flags & 1U) != 0};
    if ((flags & 2U) != 0) options.form = (flags & 4U) != 0 ? AttForm::acceptor : AttForm::transducer;
    if (files.size() > 1) options.input_symbols = reread_symbol_table(files[1]);
    if (files.size() > 2) options.output_symbols = reread_symbol_table(files[2]);
    const Transducer machine = read_att(decode_text("input", files[0]), options, small_limits);
    insist([&] { examine_machine(machine); });
    std::ostringstream out;
    write_att(out, machine, options);
  });
}

}  // namespace codomata::fuzz
