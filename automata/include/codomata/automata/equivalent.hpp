#pragma once

#include <array>
#include <string>

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// An input on which two machines differ, spelled out.
struct Difference {
  std::string input;
  std::array<std::optional<std::string>, 2> outputs;  ///< none for a machine that does not read it
};

/// None if the machines are equivalent, with letters matched by name. It compares what they read by
/// the method of Hopcroft and Karp, which is about linear after the subset construction and gives a
/// shortest input, and then tests their union for two outputs. Throws InputError for addends, and
/// for machines that read the same and are not both functional, since that is undecidable.
[[nodiscard]] std::optional<Difference> find_difference(const Transducer& first, const Transducer& second,
                                                        const Limits& limits = {});

/// The witness as a sentence.
[[nodiscard]] std::string describe(const Difference& difference);

}  // namespace codomata
