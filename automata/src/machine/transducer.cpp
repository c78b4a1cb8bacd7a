
#include <codomata/automata/transducer.hpp>

namespace codomata {

Transducer::Transducer() : data_(std::make_shared<Data>()) {}

IdRange<EdgeId> Transducer::edges_reading(StateId state, WordView word) const {
  const StoredEdge* all = data_->edges.data();
  const StoredEdge* first = all + data_->first_edges[index_of(state)];
  const StoredEdge* end = all + data_->first_edges[index_of(state) + 1];
  if (is_literal() && word.size() == 1) {
    first = std::partition_point(first, end, [&](const StoredEdge& edge) { return edge.input < word[0]; });
  } else {
    first = std::partition_point(
        first, end, [&](const StoredEdge& edge) { return is_before(data_->word(edge.input), word); });
  }
  const StoredEdge* last = first;
  while (last != end && is_same_word(data_->word(last->input), word)) ++last;
  return {static_cast<std::uint32_t>(first - all), static_cast<std::uint32_t>(last - all)};
}

bool Transducer::is_initial(StateId state) const {
  return std::binary_search(data_->initial_states.begin(), data_->initial_states.end(), state);
}

std::vector<StateId> Transducer::final_states() const {
  std::vector<StateId> finals;
  for (const StateId state : states()) {
    if (is_final(state)) finals.push_back(state);
  }
  return finals;
}

Word input_of(const Transducer& machine, std::span<const EdgeId> path) {
  Word word;
  for (const EdgeId edge : path) append(word, machine.input(edge));
  return word;
}

Word output_of(const Transducer& machine, std::span<const EdgeId> path) {
  Word word;
  for (const EdgeId edge : path) append(word, machine.output(edge));
  return word;
}

}  // namespace codomata
