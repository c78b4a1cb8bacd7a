#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// What `machine` writes for `input`: the first `most` outputs by length and then in dictionary
/// order, or none if it does not read it. It costs a composition with the input, and the subset
/// construction on the result.
[[nodiscard]] std::vector<Word> apply(const Transducer& machine, WordView input, std::size_t most,
                                      const Limits& limits = {});

}  // namespace codomata
