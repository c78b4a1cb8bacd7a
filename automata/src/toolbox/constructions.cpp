#include <algorithm>
#include <utility>

#include <codomata/automata/complement.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/cover.hpp>
#include <codomata/automata/detail/toolbox.hpp>
#include <codomata/automata/intersect.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/rational.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/automata/road_colour.hpp>
#include <codomata/automata/trim.hpp>

namespace codomata {
namespace {

using Binary = Transducer (*)(const Transducer&, const Transducer&, const Limits&);

template <Transducer (*Construct)(const Transducer&, const Limits&)>
Operand unary(const Operands& operands, Side /*side*/, const Limits& limits) {
  return {Construct(operands[0].machine, limits), operands[0].is_acceptor, operands[0].format};
}

// `OnAcceptors` serves if all the operands are acceptors.
template <Binary OnTransducers, Binary OnAcceptors = OnTransducers>
Operand folded(const Operands& operands, Side /*side*/, const Limits& limits) {
  Operand result = operands[0];
  result.is_acceptor = std::ranges::all_of(operands, &Operand::is_acceptor);
  if (!result.is_acceptor) result.machine = operands[0].transducer();
  for (const Operand& operand : std::span(operands).subspan(1)) {
    result.machine = result.is_acceptor ? OnAcceptors(result.machine, operand.machine, limits)
                                        : OnTransducers(result.machine, operand.transducer(), limits);
    result.format.output_symbols = operand.format.output_symbols;
    if (operand.format.form == AttForm::transducer) result.format.form = AttForm::transducer;
  }
  return result;
}

template <auto Run>
Operand of_acceptors(const Operands& operands, Side side, const Limits& limits) {
  if (std::ranges::all_of(operands, &Operand::is_acceptor)) return Run(operands, side, limits);
  throw InputError("this operation takes acceptors; project makes one of a transducer");
}

Transducer trimmed(const Transducer& machine, const Limits& /*limits*/) { return trim(machine); }
Transducer reversed(const Transducer& machine, const Limits& /*limits*/) { return reverse(machine); }
Transducer covered(const Transducer& machine, const Limits& limits) { return cover(machine, limits).machine; }

Transducer determinized(const Transducer& machine, const Limits& limits) {
  auto sequential = determinize(machine, limits);
  if (sequential) return *std::move(sequential);
  throw PropertyError("the machine has no sequential form: " + describe(machine, sequential.witness()));
}

Operand coloured(const Operands& operands, Side /*side*/, const Limits& limits) {
  Operand result = operands[0];
  const auto colouring = road_colour(result.machine, limits);
  if (!colouring) {
    ColouringObstacle obstacle = colouring.witness();
    for (std::vector<StateId>& group : obstacle.groups) {
      for (StateId& state : group) state = result.as_in_file(state);
    }
    throw PropertyError("no colouring synchronizes: " + describe(obstacle));
  }
  if (colouring->input_alphabet() != result.machine.input_alphabet()) {
    result.format.input_symbols.reset();
    if (result.is_acceptor) result.format.output_symbols.reset();
  }
  result.machine = *colouring;
  return result;
}

Operand inverted(const Operands& operands, Side /*side*/, const Limits& /*limits*/) {
  Operand result = operands[0];
  if (!result.is_acceptor) result.machine = invert(result.machine);
  std::swap(result.format.input_symbols, result.format.output_symbols);
  return result;
}

Operand projected(const Operands& operands, Side side, const Limits& /*limits*/) {
  AttOptions format = operands[0].format;
  format.form = AttForm::acceptor;
  format.input_symbols = format.output_symbols =
      side == Side::input ? format.input_symbols : format.output_symbols;
  return {project(operands[0].transducer(), side), true, format};
}

}  // namespace

std::span<const MachineConstruction> machine_constructions() {
  static constexpr auto all = std::to_array<MachineConstruction>({
      {"trim", Arity::one, "keep the states on successful paths", unary<trimmed>},
      {"reverse", Arity::one, "read and write backwards", unary<reversed>},
      {"invert", Arity::one, "exchange input and output", inverted},
      {"project", Arity::one, "the acceptor of one `side`", projected},
      {"remove-epsilon", Arity::one, "remove the edges that neither read nor write", unary<remove_epsilon>},
      {"union", Arity::several, "do what any of the machines does", folded<unite>},
      {"concatenate", Arity::several, "run each on the next part of the input", folded<concatenate>},
      {"star", Arity::one, "repeat any number of times", unary<star>},
      {"intersect", Arity::several, "the words that all the acceptors read", of_acceptors<folded<intersect>>},
      {"complement", Arity::one, "the words that an acceptor does not read", of_acceptors<unary<complement>>},
      {"compose", Arity::chain, "run each on the output of the one before", folded<compose, intersect>},
      {"determinize", Arity::one, "the sequential machine, or the reason that there is none",
       unary<determinized>},
      {"minimize", Arity::one, "the smallest sequential machine", unary<minimize>},
      {"cover", Arity::one, "the Schützenberger covering", unary<covered>},
      {"road-colour", Arity::one, "relabel the edges so that some word synchronizes", coloured},
  });
  return all;
}

}  // namespace codomata
