#include "support/brute_force.hpp"

#include <algorithm>

#include <codomata/automata/builder.hpp>

namespace codomata::testing {
namespace {

void collect_outputs(const Transducer& machine, StateId state, WordView input, const Word& written,
                     std::multiset<Word>& outputs) {
  if (input.empty() && machine.is_final(state)) outputs.insert(joined(written, machine.final_output(state)));
  for (const EdgeId edge : machine.edges_from(state)) {
    if (!starts_with(input, machine.input(edge))) continue;
    collect_outputs(machine, machine.target(edge), input.subspan(machine.input(edge).size()),
                    joined(written, machine.output(edge)), outputs);
  }
}

}  // namespace

Word Random::word(std::size_t length, Letter radix) {
  Word letters(length);
  for (Letter& letter : letters) letter = below(radix);
  return letters;
}

Transducer random_machine(Random& random, MachineShape shape) {
  TransducerBuilder builder(Alphabet::binary(), Alphabet::binary());
  builder.set_initial(builder.add_states(shape.states));
  if (random.below(4) == 0) builder.set_initial(state_at(random.below(shape.states)));
  for (std::uint32_t count = random.between(1, 2); count > 0; --count) {
    const StateId state = state_at(random.below(shape.states));
    builder.set_final(state, random.word(std::min(random.below(3) / 2, shape.longest_output), 2));
  }
  for (std::uint32_t count = 0; count < shape.edges; ++count) {
    const std::uint32_t source = random.below(shape.states);
    const std::uint32_t target = random.below(shape.states);
    const Word input = random.word(random.between(shape.shortest_input, shape.longest_input), 2);
    const Word output = random.word(random.between(0, shape.longest_output), 2);
    if (!input.empty() || source < target)
      builder.add_edge(state_at(source), state_at(target), input, output);
  }
  return std::move(builder).build();
}

Table random_table(Random& random, std::size_t words, std::uint32_t longest, Letter radix) {
  const Alphabet digits = Alphabet::digits(radix);
  Table table;
  while (table.size() < words) {
    table.push_back(
        {std::to_string(table.size()), digits.spell(random.word(random.between(1, longest), radix))});
  }
  return table;
}

Table random_prefix_table(Random& random, std::size_t words) {
  Table table{{"0", "0"}, {"1", "1"}};
  while (table.size() < words) {
    std::string& leaf = table[random.below(table.size())].codeword;
    const std::string sibling = leaf + '1';
    leaf += '0';
    table.push_back({std::to_string(table.size()), sibling});
  }
  return table;
}

std::vector<Word> all_words_up_to(std::size_t length, Letter radix) {
  std::vector<Word> words{{}};
  for (std::size_t at = 0; at < words.size() && words[at].size() < length; ++at) {
    for (Letter letter = 0; letter < radix; ++letter) words.push_back(joined(words[at], Word{letter}));
  }
  return words;
}

std::multiset<Word> outputs_by_brute_force(const Transducer& machine, WordView input) {
  std::multiset<Word> outputs;
  for (const StateId state : machine.initial_states()) collect_outputs(machine, state, input, {}, outputs);
  return outputs;
}

PathLabels paths_up_to(const Transducer& machine, std::size_t length) {
  PathLabels paths;
  for (const Word& input : all_words_up_to(length, machine.input_alphabet().size())) {
    for (const Word& output : outputs_by_brute_force(machine, input)) paths.emplace(input, output);
  }
  return paths;
}

Relation relation_up_to(const Transducer& machine, std::size_t length) {
  const PathLabels paths = paths_up_to(machine, length);
  return {paths.begin(), paths.end()};
}

}  // namespace codomata::testing
