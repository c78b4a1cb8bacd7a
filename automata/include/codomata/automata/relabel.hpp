#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The letters of `first`, and then those of `second` that it lacks.
[[nodiscard]] Alphabet merged(const Alphabet& first, const Alphabet& second);

/// The same machine over other alphabets, with letters matched by name. States keep their ids.
/// O(m log m). Throws InputError if an alphabet lacks a letter that the machine uses.
[[nodiscard]] Transducer relabel(const Transducer& machine, const Alphabet& input, const Alphabet& output);

}  // namespace codomata
