#pragma once

#include <variant>

#include <codomata/automata/ambiguity.hpp>
#include <codomata/automata/twinning.hpp>
#include <codomata/core/outcome.hpp>

namespace codomata {

/// Why a machine has no sequential form: an input with two outputs, or a loop.
using SequentialObstacle = std::variant<Ambiguity, DivergingLoop>;

/// None if determinize() would succeed: find_two_outputs(), and then find_diverging_loop().
[[nodiscard]] std::optional<SequentialObstacle> find_sequential_obstacle(const Transducer& machine,
                                                                         const Limits& limits = {});

/// The equivalent sequential machine: literal, deterministic and trim, with final outputs. It always
/// ends, since it decides that there is one before it builds anything much larger than its input.
/// Exponential at worst. Throws InputError for a machine with addends that is not deterministic.
[[nodiscard]] Outcome<Transducer, SequentialObstacle> determinize(const Transducer& machine,
                                                                  const Limits& limits = {});

/// The witness as a sentence.
[[nodiscard]] std::string describe(const Transducer& machine, const SequentialObstacle& obstacle);

}  // namespace codomata
