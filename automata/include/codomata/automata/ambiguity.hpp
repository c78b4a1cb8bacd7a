#pragma once

#include <array>
#include <string>

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// An input with two successful paths.
struct Ambiguity {
  Word input;
  std::array<Path, 2> paths;    ///< in literal_form(sample_epsilon(machine))
  std::array<Word, 2> outputs;  ///< with the final outputs, in dictionary order
};

/// A shortest input with two successful paths, whatever they write. For a code's decoder this is
/// the test of Sardinas and Patterson. Linear in the part of the pair graph nearer than the witness.
/// If that part exceeds a limit, a small subset construction may still give a witness, perhaps a longer one.
[[nodiscard]] std::optional<Ambiguity> find_ambiguity(const Transducer& machine, const Limits& limits = {});

/// An input with two different outputs, or none if the machine is functional. Addends are not
/// compared. It follows Béal, Carton, Prieur and Sakarovitch, "Squaring Transducers". Linear in the
/// pair graph and the lags between its outputs.
[[nodiscard]] std::optional<Ambiguity> find_two_outputs(const Transducer& machine, const Limits& limits = {});

/// The witness as a sentence, such as "'010' gives both 'ac' and 'ba'".
[[nodiscard]] std::string describe(const Transducer& machine, const Ambiguity& ambiguity);

}  // namespace codomata
