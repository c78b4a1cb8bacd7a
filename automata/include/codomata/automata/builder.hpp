#pragma once

#include <string>

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// An argument that is a letter, a word or, as `{}`, the empty word. It does not own a word.
class Label {
 public:
  Label() = default;
  Label(Letter letter) : letter_(letter) {}
  Label(WordView word) : word_(word) {}
  Label(const Word& word) : word_(word) {}

  [[nodiscard]] WordView word() const { return letter_ ? WordView(&*letter_, 1) : word_; }

 private:
  std::optional<Letter> letter_;
  WordView word_;
};

/// Collects states and edges in any order. Its calls throw LimitError as soon as the machine exceeds
/// a limit, so every construction is bounded, and InputError for an unknown state or letter.
class TransducerBuilder {
 public:
  /// `name` is what a LimitError calls the machine.
  TransducerBuilder(Alphabet input_alphabet, Alphabet output_alphabet, const Limits& limits = {},
                    std::string name = "the machine");

  StateId add_state() { return add_states(1); }
  /// Returns the first of them.
  StateId add_states(std::uint64_t count);
  /// Adds a state that is initial and final, as the centre of a flower is.
  StateId add_root();
  [[nodiscard]] std::uint32_t state_count() const { return static_cast<std::uint32_t>(data_.endings.size()); }

  void set_initial(StateId state);
  void set_final(StateId state, Label output = {});
  void add_edge(StateId source, StateId target, Label input, Label output = {}, std::uint64_t addend = 0);

  /// Adds an edge with the labels and the addend of an edge of `machine`.
  void copy_edge(StateId source, StateId target, const Transducer& machine, EdgeId edge);
  /// Makes `state` final, with the same output, if `original` is final in `machine`.
  void copy_finality(StateId state, const Transducer& machine, StateId original);
  /// Makes room, to save the copying as the edges grow.
  void reserve_edges(std::size_t count) { data_.edges.reserve(count); }

  /// States keep their ids. Edges are numbered by source, then input, then the order of adding, so
  /// edges that were added in that order keep it. Linear in that case, O(m log m) otherwise.
  [[nodiscard]] Transducer build() &&;

 private:
  Transducer::StoredWord store(WordView word, const Alphabet& alphabet);
  void require_state(StateId state) const;
  void sort_edges();
  void find_properties();

  Transducer::Data data_;
  Limits limits_;
  std::string name_;
};

/// A builder with the alphabets of `machine`, and no states.
[[nodiscard]] TransducerBuilder builder_like(const Transducer& machine, const Limits& limits,
                                             std::string name = "the machine");

}  // namespace codomata
