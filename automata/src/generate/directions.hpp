#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

struct SequentialPair {
  Transducer encoder;
  Transducer decoder;
};

/// Determinizes an encoder and its inverse. Throws a PropertyError that says which has no sequential
/// form, and why.
[[nodiscard]] SequentialPair both_directions(const Transducer& encoder, const Limits& limits);

}  // namespace codomata
