// Picks a runner from the shape of the machine.
#include <codomata/automata/detail/runners.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/literal.hpp>

#include "blocks/class_stage.hpp"
#include "letter_runners.hpp"
#include "tables/small_machine.hpp"

namespace codomata {
namespace {

bool is_sequential(const Transducer& machine) {
  return machine.is_deterministic() && !machine.initial_states().empty();
}

// Or 0 if the machine cannot be run by classes of blocks.
std::size_t block_bits(const Transducer& machine, const Ports& ports) {
  if (machine.has_addends() || ports.output.is_sums() || machine.edge_count() == 0) return 0;
  return machine.block_length().value_or(0) * ports.input.width();
}

bool is_small_machine(const Transducer& machine, const Ports& ports, const Limits& limits) {
  constexpr std::size_t most_slots = 9;
  return machine.state_count() <= most_slots && !machine.is_literal() &&
         block_bits(machine, ports) <= SmallMachine::longest_block &&
         SmallMachine::of(Tape(literal_form(machine, limits), ports));
}

std::optional<Transducer> small_sequential_form(const Transducer& machine, Limits limits) try {
  constexpr std::uint64_t most_states = 1 << 13;
  if (is_sequential(machine)) return machine;
  limits.states = std::min(limits.states, most_states);
  const auto sequential = determinize(machine, limits);
  return sequential && is_sequential(*sequential) ? std::optional(*sequential) : std::nullopt;
} catch (const LimitError&) {
  return std::nullopt;
}

Transcoder determinizing_letter_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  const auto sequential = small_sequential_form(machine, limits);
  return sequential ? letter_table_runner(*sequential, ports, limits)
                    : covering_runner(machine, ports, limits);
}

}  // namespace

Transcoder block_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  auto classes = std::make_shared<const BlockClasses>(Tape(machine, ports));
  Transcoder inner = determinizing_letter_runner(classes->machine(), classes->ports(), limits);
  return ClassStage(std::move(classes), std::move(inner), ClassStage::Errors::stop);
}

Transcoder table_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  const bool has_long_blocks =
      is_sequential(machine) && block_bits(machine, ports) > 8 && !is_small_machine(machine, ports, limits);
  return has_long_blocks ? block_runner(machine, ports, limits) : letter_table_runner(machine, ports, limits);
}

Transcoder runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return is_sequential(machine) ? table_runner(machine, ports, limits)
                                : covering_runner(machine, ports, limits);
}

Transcoder determinizing_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  if (is_sequential(machine)) return table_runner(machine, ports, limits);
  return block_bits(machine, ports) >= 8 ? block_runner(machine, ports, limits)
                                         : determinizing_letter_runner(machine, ports, limits);
}

Transcoder sliding_block_runner(const Transducer& machine, Window window, const Ports& ports,
                                const Limits& limits) {
  if (!machine.block_length()) return window_runner(literal_form(machine, limits), window, ports);
  const std::size_t bits = block_bits(machine, ports);
  if (bits < 8 || bits * (window.memory + 1 + window.anticipation) <= cached_window_bits)
    return window_runner(machine, window, ports);
  auto classes = std::make_shared<const BlockClasses>(Tape(machine, ports));
  Transcoder inner = window_runner(classes->machine(), window, classes->ports());
  return ClassStage(std::move(classes), std::move(inner), ClassStage::Errors::pass);
}

}  // namespace codomata
