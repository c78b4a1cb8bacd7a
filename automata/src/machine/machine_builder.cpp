#include <codomata/automata/builder.hpp>
#include <codomata/automata/machine_builder.hpp>

namespace codomata {

Word MachineBuilder::Letters::spell(const NamedLabel& label) {
  Word word;
  for (const std::string& name : label.letters) {
    const auto [place, is_new] = by_name.try_emplace(name, static_cast<Letter>(names.size()));
    if (is_new) names.push_back(name);
    word.push_back(place->second);
  }
  return word;
}

StateId MachineBuilder::named(std::uint32_t state) {
  state_count_ = std::max(state_count_, std::uint64_t{state} + 1);
  return state_at(state);
}

MachineBuilder& MachineBuilder::add_edge(std::uint32_t source, std::uint32_t target, const NamedLabel& input,
                                         const NamedLabel& output) {
  edges_.push_back({named(source), named(target), inputs_.spell(input), outputs_.spell(output)});
  return *this;
}

MachineBuilder& MachineBuilder::set_initial(std::uint32_t state) {
  initials_.push_back(named(state));
  return *this;
}

MachineBuilder& MachineBuilder::set_final(std::uint32_t state, const NamedLabel& output) {
  finals_[named(state)] = outputs_.spell(output);
  return *this;
}

Transducer MachineBuilder::build(const Limits& limits) const {
  TransducerBuilder builder(Alphabet(inputs_.names), Alphabet(outputs_.names), limits);
  builder.add_states(state_count_);
  for (const Edge& edge : edges_) builder.add_edge(edge.source, edge.target, edge.input, edge.output);
  for (const StateId state : initials_) builder.set_initial(state);
  for (const auto& [state, output] : finals_) builder.set_final(state, output);
  return std::move(builder).build();
}

}  // namespace codomata
