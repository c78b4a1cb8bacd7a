// The one machine type.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include <codomata/automata/ids.hpp>
#include <codomata/core/alphabet.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

/// A labelled graph. Each edge reads a word and writes a word, and a final state writes one more
/// word when the input ends there.
///
/// An edge may also carry an addend. A letter that such a machine writes stands for a number: the
/// sum of the addends since the letter before it, its own edge included. That makes a code for all
/// 64-bit integers a graph of a few hundred states.
///
/// A transducer is immutable: make one with TransducerBuilder. Copies share their storage, and
/// threads may share them. Every access takes constant time unless it says otherwise, and views
/// last as long as any copy. The edges of a state are consecutive, and sorted by what they read.
class Transducer {
 public:
  /// The machine with no states.
  Transducer();

  [[nodiscard]] const Alphabet& input_alphabet() const { return data_->input_alphabet; }
  [[nodiscard]] const Alphabet& output_alphabet() const { return data_->output_alphabet; }

  [[nodiscard]] std::uint32_t state_count() const {
    return static_cast<std::uint32_t>(data_->endings.size());
  }
  [[nodiscard]] std::uint32_t edge_count() const { return static_cast<std::uint32_t>(data_->edges.size()); }
  [[nodiscard]] IdRange<StateId> states() const { return {0, state_count()}; }
  [[nodiscard]] IdRange<EdgeId> edges() const { return {0, edge_count()}; }
  [[nodiscard]] IdRange<EdgeId> edges_from(StateId state) const {
    return {data_->first_edges[index_of(state)], data_->first_edges[index_of(state) + 1]};
  }
  /// The edges from `state` that read exactly `word`. Logarithmic in the state's edges.
  [[nodiscard]] IdRange<EdgeId> edges_reading(StateId state, WordView word) const;
  [[nodiscard]] IdRange<EdgeId> edges_reading(StateId state, Letter letter) const {
    return edges_reading(state, WordView(&letter, 1));
  }

  [[nodiscard]] StateId source(EdgeId edge) const { return data_->edges[index_of(edge)].source; }
  [[nodiscard]] StateId target(EdgeId edge) const { return data_->edges[index_of(edge)].target; }
  [[nodiscard]] WordView input(EdgeId edge) const { return data_->word(data_->edges[index_of(edge)].input); }
  [[nodiscard]] WordView output(EdgeId edge) const {
    return data_->word(data_->edges[index_of(edge)].output);
  }
  [[nodiscard]] std::uint64_t addend(EdgeId edge) const {
    return has_addends() ? data_->addends[index_of(edge)] : 0;
  }

  /// In increasing order.
  [[nodiscard]] std::span<const StateId> initial_states() const { return data_->initial_states; }
  /// Logarithmic in the initial states.
  [[nodiscard]] bool is_initial(StateId state) const;
  /// In increasing order. Linear in the states.
  [[nodiscard]] std::vector<StateId> final_states() const;
  [[nodiscard]] bool is_final(StateId state) const { return data_->endings[index_of(state)] != not_final; }
  /// Precondition: is_final(state).
  [[nodiscard]] WordView final_output(StateId state) const {
    return data_->word(data_->endings[index_of(state)]);
  }

  [[nodiscard]] bool has_addends() const { return !data_->addends.empty(); }
  /// Whether no edge and no final state writes anything.
  [[nodiscard]] bool is_automaton() const { return data_->is_automaton; }
  /// The number of letters that every edge reads, if they agree and it is not 0.
  [[nodiscard]] std::optional<std::size_t> block_length() const { return data_->block_length; }
  /// Whether every edge reads one letter.
  [[nodiscard]] bool is_literal() const { return data_->block_length == 1; }
  /// Whether the input leaves no choice: there is at most one initial state, every edge reads
  /// something, and no edge reads a prefix of what another from its state reads.
  [[nodiscard]] bool is_deterministic() const { return data_->is_deterministic; }

 private:
  friend class TransducerBuilder;

  // A word in 32 bits: a letter stands for itself, and any other word is `pooled` plus the place
  // in the pool that holds its length and then its letters.
  using StoredWord = std::uint32_t;
  static constexpr StoredWord pooled = 1U << 31;
  static constexpr StoredWord not_final = UINT32_MAX;

  struct StoredEdge {
    StateId source;
    StateId target;
    StoredWord input;
    StoredWord output;
  };

  struct Data {
    [[nodiscard]] WordView word(const StoredWord& stored) const {
      if (stored < pooled) return {&stored, 1};
      const Letter* length = &pool[stored - pooled];
      return {length + 1, *length};
    }

    Alphabet input_alphabet;
    Alphabet output_alphabet;
    std::vector<StoredEdge> edges;
    std::vector<std::uint64_t> addends;  // one for each edge, or none if all are 0
    std::vector<std::uint32_t> first_edges{0};
    std::vector<StoredWord> endings;
    std::vector<StateId> initial_states;
    Word pool{0};  // begins with the empty word
    std::optional<std::size_t> block_length = 1;
    bool is_deterministic = true;
    bool is_automaton = true;
  };

  explicit Transducer(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  std::shared_ptr<const Data> data_;
};

/// A transducer that writes nothing.
using Automaton = Transducer;

/// Edges, each starting where the one before it ends.
using Path = std::vector<EdgeId>;

[[nodiscard]] Word input_of(const Transducer& machine, std::span<const EdgeId> path);
/// What the edges write, without a final output.
[[nodiscard]] Word output_of(const Transducer& machine, std::span<const EdgeId> path);

}  // namespace codomata
