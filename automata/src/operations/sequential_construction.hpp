// Determinization without the proof that it ends. The machine must be literal and trim.
#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// Precondition: the machine has a state, and a sequential form.
[[nodiscard]] Transducer construct_sequential(const Transducer& machine, const Limits& limits);

/// What an input must not have two of.
enum class Conflict { outputs, paths };

/// With neither, the attempt settled nothing.
struct SequentialAttempt {
  std::optional<Transducer> machine{};
  std::optional<Word> conflict{};  ///< an input that has two
};

/// The pair graph is quadratic even where the sequential machine is small, as for a list of words.
/// A construction that ends within a budget linear in its input needs no other proof.
[[nodiscard]] SequentialAttempt attempt_sequential(const Transducer& machine, Conflict conflict,
                                                   const Limits& limits);

}  // namespace codomata
