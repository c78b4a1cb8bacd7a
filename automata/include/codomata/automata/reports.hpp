// Questions on a machine, with answers that print.
#pragma once

#include <codomata/automata/determinize.hpp>
#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/info.hpp>
#include <codomata/automata/locality.hpp>
#include <codomata/automata/synchronize.hpp>
#include <codomata/core/report.hpp>

namespace codomata {

enum class MachineProperty { ambiguous, functional, sequential, local, synchronizing, equivalent };

struct MachineVerdict {
  Transducer machine;  ///< whose letters the evidence has
  MachineProperty property;
  bool holds;
  std::variant<std::monostate, Ambiguity, DivergingLoop, Window, EndlessDoubt, SynchronizingWord, StatesApart,
               Difference>
      evidence{};
};

/// It costs and throws what find_ambiguity(), find_two_outputs(), find_sequential_obstacle(), locality() or
/// synchronize() does; only the last takes the budget. Throws InputError for `equivalent`, which is of two
/// machines.
[[nodiscard]] MachineVerdict decide(MachineProperty property, const Transducer& machine, Budget budget = {},
                                    const Limits& limits = {});
/// It costs find_difference().
[[nodiscard]] MachineVerdict decide_equivalence(const Transducer& first, const Transducer& second,
                                                const Limits& limits = {});

struct MachineReport : MachineInfo {
  /// Linear.
  explicit MachineReport(const Transducer& described) : MachineInfo(info(described)), machine(described) {}

  Transducer machine;
  bool is_acceptor = machine.is_automaton();
};

void write_report(ReportWriter& out, const MachineVerdict& verdict);
void write_report(ReportWriter& out, const MachineReport& report);

}  // namespace codomata
