// The generic algorithms by name, on machines as AT&T text has them. It is what the fronts share.
#pragma once

#include <codomata/automata/att.hpp>
#include <codomata/automata/identity.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/reports.hpp>

namespace codomata {

/// As in OpenFst, an acceptor is also the transducer that copies its words, and the other way round.
struct Operand {
  Transducer machine;
  bool is_acceptor;  ///< then `machine` writes nothing
  AttOptions format;
  StateMap<std::uint32_t> numbers{};  ///< of a machine that was read: what its file calls the states

  [[nodiscard]] Transducer transducer() const { return is_acceptor ? identity(machine) : machine; }
  /// The machine that write_att() takes with `format`.
  [[nodiscard]] Transducer to_write() const {
    return format.form == AttForm::acceptor ? machine : transducer();
  }
  /// The id that prints as the number which the file gives to `state`.
  [[nodiscard]] StateId as_in_file(StateId state) const {
    return index_of(state) < numbers.size() ? state_at(numbers[state]) : state;
  }
};

using Operands = std::vector<Operand>;

/// Each text with its own options. Labels that are words get further states, numbered after the file's.
[[nodiscard]] Operands read_operands(std::span<const Text> texts, std::span<const AttOptions> formats,
                                     const Limits& limits);

/// With the states as the file numbers them. Precondition: two operands for `equivalent`, and otherwise one.
[[nodiscard]] MachineVerdict decide_on(MachineProperty property, const Operands& operands, Budget budget,
                                       const Limits& limits);

enum class Arity {
  one,
  two,
  several,  ///< two or more
  chain,    ///< several, each reading what the one before it writes
};

struct MachineConstruction {
  std::string_view name;
  Arity arity;
  std::string_view summary;
  /// Only `project` heeds the side. Where there is no such machine it throws a PropertyError with the
  /// witness.
  Operand (*run)(const Operands&, Side, const Limits&);
};

[[nodiscard]] std::span<const MachineConstruction> machine_constructions();

}  // namespace codomata
