#pragma once

#include <map>

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// A label by the names of its letters: "a" is one letter, {"a", "b"} is a word, and "" or {} is the empty
/// word.
struct NamedLabel {
  NamedLabel() = default;
  NamedLabel(std::initializer_list<std::string> word) : letters(word) {}
  NamedLabel(const std::string& letter) : letters(letter.empty() ? 0 : 1, letter) {}
  NamedLabel(const char* letter) : NamedLabel(std::string(letter)) {}

  std::vector<std::string> letters;
};

/// Builds a small machine by naming its labels. States are numbers from 0. The states and the alphabets grow
/// as they are named, and letters are in the order first named. Large constructions use TransducerBuilder.
class MachineBuilder {
 public:
  MachineBuilder& add_edge(std::uint32_t source, std::uint32_t target, const NamedLabel& input,
                           const NamedLabel& output = {});
  MachineBuilder& set_initial(std::uint32_t state);
  MachineBuilder& set_final(std::uint32_t state, const NamedLabel& output = {});

  /// O(m log m). Throws LimitError, and InputError for a word with a letter that has no name.
  [[nodiscard]] Transducer build(const Limits& limits = {}) const;

 private:
  struct Letters {
    Word spell(const NamedLabel& label);

    std::vector<std::string> names;
    std::map<std::string, Letter> by_name;
  };
  struct Edge {
    StateId source;
    StateId target;
    Word input;
    Word output;
  };

  StateId named(std::uint32_t state);

  Letters inputs_;
  Letters outputs_;
  std::uint64_t state_count_ = 0;
  std::vector<Edge> edges_;
  std::vector<StateId> initials_;
  std::map<StateId, Word> finals_;
};

}  // namespace codomata
