#pragma once

#include <string>

#include <codomata/automata/transducer.hpp>
#include <codomata/core/outcome.hpp>

namespace codomata {

/// Why no labelling of a graph is complete, deterministic and synchronizing.
struct ColouringObstacle {
  enum class Kind {
    uneven,    ///< the two `groups` are one state each, with different numbers of edges
    divided,   ///< no edge leaves either of the two `groups`
    periodic,  ///< every edge from one of the `groups` leads to the next, and from the last to the first
  };

  Kind kind;
  std::vector<std::vector<StateId>> groups;
};

/// The same graph with new inputs, so that each state reads each letter once and some word
/// synchronizes. States, outputs and addends stay. The letters are those of the machine if it has as
/// many as a state has edges, and otherwise numbers. It follows Trahtman, "The Road Coloring Problem":
/// cubic at worst. Throws PropertyError for a machine without edges.
[[nodiscard]] Outcome<Transducer, ColouringObstacle> road_colour(const Transducer& machine,
                                                                 const Limits& limits = {});

/// The witness as a sentence.
[[nodiscard]] std::string describe(const ColouringObstacle& witness);

}  // namespace codomata
