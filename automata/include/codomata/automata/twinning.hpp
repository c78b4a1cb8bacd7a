#pragma once

#include <array>
#include <string>

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// A twinning violation: two paths read `prefix` and then both loop on `loop`, and each turn drives their
/// outputs further apart. No finite memory can hold back the output until the input decides between them.
struct DivergingLoop {
  Word prefix;
  Word loop;
  std::array<Word, 2> prefix_outputs;
  std::array<Word, 2> loop_outputs;
};

/// Choffrut's twinning test: a functional machine has a sequential form exactly when it has no
/// such loop. Addends are not compared. Polynomial, and about linear in the pair graph in practice.
[[nodiscard]] std::optional<DivergingLoop> find_diverging_loop(const Transducer& machine,
                                                               const Limits& limits = {});

/// The witness as a sentence.
[[nodiscard]] std::string describe(const Transducer& machine, const DivergingLoop& witness);

}  // namespace codomata
