#pragma once

#include <codomata/automata/detail/source_text.hpp>
#include <codomata/automata/transducer.hpp>

namespace codomata {

// What makes the C decoder of an integer code fast. Each part is empty if it is not needed.
struct NumberShortcut {
  std::string tables;    // that go before the engine
  std::string start;     // statements for the engine's start,
  std::string read;      // and for each bit that it has read
  std::string shortcut;  // as in CEngine
};

// No symbol has a number above `greatest`. The engine must define `${side}_value`, from a number to its
// symbol. Precondition: `graph` is the decoder_graph() of a uniquely decodable code of numbers.
[[nodiscard]] NumberShortcut word_shortcut(const Transducer& graph, std::uint64_t greatest);
// For a graph that is not deterministic.
[[nodiscard]] NumberShortcut bimachine_shortcut(const Transducer& graph, std::uint64_t greatest,
                                                const Limits& limits);

}  // namespace codomata
