#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

struct MachineInfo {
  std::uint32_t final_states = 0;
  std::uint32_t useful_states = 0;  ///< on a path from an initial state to a final one
  std::uint32_t edges_reading_nothing = 0;
  std::uint32_t edges_writing_nothing = 0;
  std::uint32_t strong_components = 0;
  bool is_acyclic = true;
  bool is_deterministic = true;  ///< once the chains that only spell out an output are joined
};

/// The counts that a machine does not keep itself. Linear.
[[nodiscard]] MachineInfo info(const Transducer& machine);

}  // namespace codomata
