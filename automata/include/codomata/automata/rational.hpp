#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

// Union, concatenation and star. Letters are matched by name, and each is linear in its arguments.

/// The machine that does what either does. The states of `first` keep their ids, and those of
/// `second` follow.
[[nodiscard]] Transducer unite(const Transducer& first, const Transducer& second, const Limits& limits = {});

/// The machine that runs `first` on a prefix of the input and `second` on the rest.
[[nodiscard]] Transducer concatenate(const Transducer& first, const Transducer& second,
                                     const Limits& limits = {});

/// The machine that runs `machine` any number of times. Its new last state is initial and final.
[[nodiscard]] Transducer star(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
