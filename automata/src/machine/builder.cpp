#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/copy.hpp>
#include <codomata/core/detail/huge_pages.hpp>
#include <codomata/core/progress.hpp>

namespace codomata {
namespace {

// Ids and places in the pool have 31 bits, however far the user raises the limits.
Limits within_reach_of_ids(Limits limits) {
  constexpr std::uint64_t most = (std::uint64_t{1} << 31) - 2;
  limits.states = std::min(limits.states, most);
  limits.edges = std::min(limits.edges, most);
  limits.memory = std::min(limits.memory, most * sizeof(Letter));
  return limits;
}

template <class T>
void permute(std::vector<T>& values, std::span<const std::uint32_t> order) {
  std::vector<T> sorted(values.size());
  for (std::size_t at = 0; at < sorted.size(); ++at) sorted[at] = values[order[at]];
  values = std::move(sorted);
}

}  // namespace

TransducerBuilder::TransducerBuilder(Alphabet input_alphabet, Alphabet output_alphabet, const Limits& limits,
                                     std::string name)
    : limits_(within_reach_of_ids(limits)), name_(std::move(name)) {
  data_.input_alphabet = std::move(input_alphabet);
  data_.output_alphabet = std::move(output_alphabet);
}

StateId TransducerBuilder::add_states(std::uint64_t count) {
  const std::uint32_t first = state_count();
  const std::uint64_t total = std::max(count, first + count);
  if (total > limits_.states) limits_.check(Limit::states, total, name_);
  make_room(data_.endings, total);
  data_.endings.resize(total, Transducer::not_final);
  return state_at(first);
}

StateId TransducerBuilder::add_root() {
  const StateId root = add_state();
  set_initial(root);
  set_final(root);
  return root;
}

void TransducerBuilder::require_state(StateId state) const {
  if (index_of(state) >= state_count())
    throw InputError(fmt::format("{} has no state {}", name_, index_of(state)));
}

void TransducerBuilder::set_initial(StateId state) {
  require_state(state);
  data_.initial_states.push_back(state);
}

void TransducerBuilder::set_final(StateId state, Label output) {
  require_state(state);
  data_.endings[index_of(state)] = store(output.word(), data_.output_alphabet);
}

Transducer::StoredWord TransducerBuilder::store(WordView word, const Alphabet& alphabet) {
  if (word.empty()) return Transducer::pooled;
  if (const Letter largest = *std::max_element(word.begin(), word.end()); largest >= alphabet.size()) {
    throw InputError(fmt::format("{} has no letter number {}", name_, largest));
  }
  if (word.size() == 1) return word[0];
  const std::size_t place = data_.pool.size();
  limits_.check(Limit::memory, (place + 1 + word.size()) * sizeof(Letter), name_);
  data_.pool.push_back(static_cast<Letter>(word.size()));
  append(data_.pool, word);
  return Transducer::pooled + static_cast<Transducer::StoredWord>(place);
}

void TransducerBuilder::add_edge(StateId source, StateId target, Label input, Label output,
                                 std::uint64_t addend) {
  require_state(std::max(source, target));
  if (data_.edges.size() >= limits_.edges) limits_.check(Limit::edges, data_.edges.size() + 1, name_);
  if (constexpr std::size_t between_reports = 1 << 14; (data_.edges.size() + 1) % between_reports == 0)
    report_progress({name_});
  push_large(data_.edges, {source, target, store(input.word(), data_.input_alphabet),
                           store(output.word(), data_.output_alphabet)});
  if (addend != 0) {
    data_.addends.resize(data_.edges.size());
    data_.addends.back() = addend;
  }
}

void TransducerBuilder::copy_edge(StateId source, StateId target, const Transducer& machine, EdgeId edge) {
  add_edge(source, target, machine.input(edge), machine.output(edge), machine.addend(edge));
}

void TransducerBuilder::copy_finality(StateId state, const Transducer& machine, StateId original) {
  if (machine.is_final(original)) set_final(state, machine.final_output(original));
}

void TransducerBuilder::sort_edges() {
  auto& edges = data_.edges;
  auto& firsts = data_.first_edges;
  firsts.assign(state_count() + 1, 0);
  for (const auto& edge : edges) ++firsts[index_of(edge.source) + 1];
  std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());

  const auto precedes = [&](const Transducer::StoredEdge& left, const Transducer::StoredEdge& right) {
    if (left.source != right.source) return left.source < right.source;
    return is_before(data_.word(left.input), data_.word(right.input));
  };
  if (std::is_sorted(edges.begin(), edges.end(), precedes)) return;

  std::vector<std::uint32_t> order(edges.size());
  std::vector<std::uint32_t> free = firsts;
  for (std::uint32_t at = 0; at < edges.size(); ++at) order[free[index_of(edges[at].source)]++] = at;
  const auto by_input = [&](std::uint32_t left, std::uint32_t right) {
    return precedes(edges[left], edges[right]);
  };
  for (std::uint32_t state = 0; state < state_count(); ++state) {
    const auto first = order.begin() + firsts[state];
    const auto last = order.begin() + firsts[state + 1];
    if (!std::is_sorted(first, last, by_input)) std::stable_sort(first, last, by_input);
  }
  permute(edges, order);
  permute(data_.addends, order);
}

void TransducerBuilder::find_properties() {
  data_.is_deterministic = data_.initial_states.size() <= 1;
  data_.is_automaton = data_.addends.empty() && std::ranges::all_of(data_.endings, [](auto ending) {
                         return ending == Transducer::not_final || ending == Transducer::pooled;
                       });
  const Transducer::StoredEdge* previous = nullptr;
  for (const auto& edge : data_.edges) {
    const WordView input = data_.word(edge.input);
    if (previous == nullptr) data_.block_length = input.size();
    if (input.empty() || data_.block_length != input.size()) data_.block_length.reset();
    if (edge.output != Transducer::pooled) data_.is_automaton = false;
    const bool has_sibling = previous != nullptr && previous->source == edge.source;
    if (input.empty() || (has_sibling && starts_with(input, data_.word(previous->input)))) {
      data_.is_deterministic = false;
    }
    previous = &edge;
  }
}

Transducer TransducerBuilder::build() && {
  auto& initials = data_.initial_states;
  std::sort(initials.begin(), initials.end());
  initials.erase(std::unique(initials.begin(), initials.end()), initials.end());
  if (!data_.addends.empty()) data_.addends.resize(data_.edges.size());
  sort_edges();
  find_properties();
  return Transducer(std::make_shared<Transducer::Data>(std::move(data_)));
}

TransducerBuilder builder_like(const Transducer& machine, const Limits& limits, std::string name) {
  return {machine.input_alphabet(), machine.output_alphabet(), limits, std::move(name)};
}

TransducerBuilder builder_with_edges(const Transducer& machine, const Limits& limits, std::string name) {
  TransducerBuilder builder = builder_like(machine, limits, std::move(name));
  builder.add_states(machine.state_count());
  for (const EdgeId edge : machine.edges())
    builder.copy_edge(machine.source(edge), machine.target(edge), machine, edge);
  return builder;
}

TransducerBuilder builder_with_ends(const Transducer& machine, Alphabet input, Alphabet output,
                                    const Limits& limits) {
  TransducerBuilder builder(std::move(input), std::move(output), limits);
  builder.add_states(machine.state_count());
  for (const StateId state : machine.initial_states()) builder.set_initial(state);
  for (const StateId state : machine.final_states()) builder.set_final(state);
  return builder;
}

Transducer without_final_outputs(const Transducer& machine) {
  const auto writes = [&](StateId state) { return !machine.final_output(state).empty(); };
  if (std::ranges::none_of(machine.final_states(), writes)) return machine;
  TransducerBuilder builder = builder_with_edges(machine);
  const StateId end = builder.add_state();
  for (const StateId state : machine.initial_states()) builder.set_initial(state);
  for (const StateId state : machine.final_states()) {
    builder.set_final(writes(state) ? end : state);
    if (writes(state)) builder.add_edge(state, end, {}, machine.final_output(state));
  }
  return std::move(builder).build();
}

TransducerBuilder builder_without_edges(const Transducer& machine, const Limits& limits, std::string name) {
  TransducerBuilder builder = builder_like(machine, limits, std::move(name));
  builder.add_states(machine.state_count());
  for (const StateId state : machine.initial_states()) builder.set_initial(state);
  for (const StateId state : machine.states()) builder.copy_finality(state, machine, state);
  return builder;
}

}  // namespace codomata
