// The machines that `fst` reads and writes.
#pragma once

#include <codomata/automata/att.hpp>

#include "shell/command.hpp"

namespace codomata::cli {

// As in OpenFst, an acceptor is also the transducer that copies its words, and the other way round.
struct Operand {
  Transducer machine;
  bool is_acceptor;  // then `machine` writes nothing
  AttOptions format;
  StateMap<std::uint32_t> numbers{};  // of a machine that was read: what its file calls the states

  [[nodiscard]] Transducer transducer() const;
  // The id that prints as the number which the file gives to `state`.
  [[nodiscard]] StateId as_in_file(StateId state) const;
  // Throws InputError unless it is an acceptor.
  [[nodiscard]] const Automaton& acceptor(std::string_view operation) const;
  // Another machine of the same kind, to be written in the same way.
  [[nodiscard]] Operand with(Transducer other) const { return {std::move(other), is_acceptor, format}; }
};

using Operands = std::vector<Operand>;

[[nodiscard]] Parameters att_parameters();
[[nodiscard]] Parameters att_writing_parameters();

// With `is_chain`, each machine writes what the next one reads.
[[nodiscard]] Operands read_operands(const std::vector<std::string>& paths, bool is_chain,
                                     const Arguments& arguments);

// Writes to -o, in the dialect and with the symbol tables that the options ask for.
void write_machine(const Transducer& machine, AttOptions format, const Arguments& arguments);
Exit write_operand(const Operand& operand, const Arguments& arguments);

}  // namespace codomata::cli
