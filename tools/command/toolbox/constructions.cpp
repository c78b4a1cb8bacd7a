#include <algorithm>
#include <utility>

#include <codomata/automata/complement.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/cover.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/intersect.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/rational.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/automata/road_colour.hpp>
#include <codomata/automata/trim.hpp>

#include "toolbox/operations.hpp"

namespace codomata::cli {
namespace {

using Unary = Transducer (*)(const Transducer&, const Limits&);
using Binary = Transducer (*)(const Transducer&, const Transducer&, const Limits&);

template <Unary Construct>
Exit run_unary(const Operands& operands, const Arguments& arguments) {
  return write_operand(operands[0].with(Construct(operands[0].machine, arguments.limits())), arguments);
}

// `OnAcceptors` serves if all the operands are acceptors.
template <Binary OnTransducers, Binary OnAcceptors = OnTransducers>
Exit run_folded(const Operands& operands, const Arguments& arguments) {
  Operand result = operands[0];
  result.is_acceptor = std::ranges::all_of(operands, &Operand::is_acceptor);
  if (!result.is_acceptor) result.machine = operands[0].transducer();
  for (const Operand& operand : std::span(operands).subspan(1)) {
    result.machine = result.is_acceptor
                         ? OnAcceptors(result.machine, operand.machine, arguments.limits())
                         : OnTransducers(result.machine, operand.transducer(), arguments.limits());
    result.format.output_symbols = operand.format.output_symbols;
    if (operand.format.form == AttForm::transducer) result.format.form = AttForm::transducer;
  }
  return write_operand(result, arguments);
}

Transducer trimmed(const Transducer& machine, const Limits& /*limits*/) { return trim(machine); }
Transducer turned(const Transducer& machine, const Limits& /*limits*/) { return reverse(machine); }
Transducer covered(const Transducer& machine, const Limits& limits) { return cover(machine, limits).machine; }

Transducer determinized(const Transducer& machine, const Limits& limits) {
  auto sequential = determinize(machine, limits);
  if (sequential) return *std::move(sequential);
  throw PropertyError("the machine has no sequential form: " + describe(machine, sequential.witness()));
}

Transducer coloured(const Operand& operand, const Limits& limits) {
  auto colouring = road_colour(operand.machine, limits);
  if (colouring) return *std::move(colouring);
  ColouringObstacle obstacle = colouring.witness();
  for (std::vector<StateId>& group : obstacle.groups) {
    for (StateId& state : group) state = operand.as_in_file(state);
  }
  throw PropertyError("no colouring synchronizes: " + describe(obstacle));
}

Exit run_road_colour(const Operands& operands, const Arguments& arguments) {
  Operand result = operands[0].with(coloured(operands[0], arguments.limits()));
  if (result.machine.input_alphabet() != operands[0].machine.input_alphabet()) {
    result.format.input_symbols.reset();
    if (result.is_acceptor) result.format.output_symbols.reset();
  }
  return write_operand(result, arguments);
}

Exit run_invert(const Operands& operands, const Arguments& arguments) {
  Operand result = operands[0];
  if (!result.is_acceptor) result.machine = invert(result.machine);
  std::swap(result.format.input_symbols, result.format.output_symbols);
  return write_operand(result, arguments);
}

Exit run_project(const Operands& operands, const Arguments& arguments) {
  const Side side = arguments.text("--side") == "output" ? Side::output : Side::input;
  AttOptions format = operands[0].format;
  format.form = AttForm::acceptor;
  format.input_symbols = format.output_symbols =
      side == Side::input ? format.input_symbols : format.output_symbols;
  return write_operand({project(operands[0].transducer(), side), true, format}, arguments);
}

Exit run_intersect(const Operands& operands, const Arguments& arguments) {
  for (const Operand& operand : operands) static_cast<void>(operand.acceptor("intersect"));
  return run_folded<intersect>(operands, arguments);
}

Exit run_complement(const Operands& operands, const Arguments& arguments) {
  const Automaton others = complement(operands[0].acceptor("complement"), arguments.limits());
  return write_operand(operands[0].with(others), arguments);
}

}  // namespace

std::vector<Operation> constructions() {
  return {
      {"trim", Arity::one, "keep the states on successful paths", run_unary<trimmed>},
      {"reverse", Arity::one, "read and write backwards", run_unary<turned>},
      {"invert", Arity::one, "exchange input and output", run_invert},
      {"project", Arity::one, "the acceptor of one --side", run_project, {"--side"}},
      {"remove-epsilon", Arity::one, "remove the edges that neither read nor write",
       run_unary<remove_epsilon>},
      {"union", Arity::several, "do what any of the machines does", run_folded<unite>},
      {"concatenate", Arity::several, "run each on the next part of the input", run_folded<concatenate>},
      {"star", Arity::one, "repeat any number of times", run_unary<star>},
      {"intersect", Arity::several, "the words that all the acceptors read", run_intersect},
      {"complement", Arity::one, "the words that an acceptor does not read", run_complement},
      {"compose",
       Arity::chain,
       "run each on the output of the one before",
       run_folded<compose, intersect>,
       {"--msymbols"}},
      {"determinize", Arity::one, "the sequential machine, or the reason that there is none",
       run_unary<determinized>},
      {"minimize", Arity::one, "the smallest sequential machine", run_unary<minimize>},
      {"cover", Arity::one, "the Schützenberger covering", run_unary<covered>},
      {"road-colour", Arity::one, "relabel the edges so that some word synchronizes", run_road_colour},
  };
}

}  // namespace codomata::cli
