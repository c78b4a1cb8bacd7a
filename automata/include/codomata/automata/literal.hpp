#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// An equivalent machine in which every edge reads one letter. The edges of a state share their
/// common prefixes as a tree, and each writes on its last letter. States keep their ids. Linear in
/// the letters, after remove_empty_inputs(); constant if the machine is literal already.
[[nodiscard]] Transducer literal_form(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
