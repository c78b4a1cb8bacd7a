#include <codomata/automata/detail/att_reading.hpp>
#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/detail/toolbox.hpp>

namespace codomata {
namespace {

Operand read_operand(const Text& text, AttOptions format, const Limits& limits) {
  auto [machine, numbers, form] = read_att_letters(text, format, limits);
  if (format.has_word_labels) {
    machine = spell_out(split_labels(machine, limits), limits);
    while (numbers.size() < machine.state_count())
      numbers.push_back(numbers[state_at(numbers.size() - 1)] + 1);
    format = {};  // the tables name the words, and not their characters
  }
  format.form = form;
  if (form == AttForm::transducer && !is_identity(machine))
    return {machine, false, format, std::move(numbers)};
  if (form == AttForm::acceptor) format.output_symbols = format.input_symbols;
  return {form == AttForm::acceptor ? machine : project(machine, Side::input), true, format,
          std::move(numbers)};
}

}  // namespace

Operands read_operands(std::span<const Text> texts, std::span<const AttOptions> formats,
                       const Limits& limits) {
  Operands operands;
  std::vector<Transducer> machines;
  for (std::size_t at = 0; at < texts.size(); ++at) {
    operands.push_back(read_operand(texts[at], formats[at], limits));
    machines.push_back(operands.back().machine);
  }
  note_word_labels(machines, formats.back(), limits);
  return operands;
}

MachineVerdict decide_on(MachineProperty property, const Operands& operands, Budget budget,
                         const Limits& limits) {
  const Operand& first = operands.front();
  const Operand& last = operands.back();
  if (property == MachineProperty::equivalent) {
    if (first.is_acceptor && last.is_acceptor) return decide_equivalence(first.machine, last.machine, limits);
    return decide_equivalence(first.transducer(), last.transducer(), limits);
  }
  MachineVerdict verdict = decide(property, first.machine, budget, limits);
  if (auto* word = std::get_if<SynchronizingWord>(&verdict.evidence))
    word->state = first.as_in_file(word->state);
  if (auto* apart = std::get_if<StatesApart>(&verdict.evidence)) {
    for (StateId& state : apart->states) state = first.as_in_file(state);
  }
  return verdict;
}

}  // namespace codomata
