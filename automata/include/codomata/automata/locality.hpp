// What a bounded substring of the input tells about a path, wherever that path started.
//
// Lengths count edges. A machine whose edges all read q letters is taken as it is, so its windows
// are in codewords; any other is taken in its literal form.
#pragma once

#include <string>

#include <codomata/automata/transducer.hpp>
#include <codomata/core/outcome.hpp>

namespace codomata {

struct Window {
  std::size_t memory = 0;
  std::size_t anticipation = 0;

  bool operator==(const Window&) const = default;
};

/// A witness of non-locality: an input that two paths read, and disagree on within `middle`, however often
/// `before` is repeated to its left and `after` to its right.
struct EndlessDoubt {
  Word before;
  Word middle;
  Word after;
};

/// The least window such that `memory` edges' input before a state and `anticipation` after it
/// determine the state. Least means by the sum, then by anticipation. Quadratic in the edges, but
/// most machines that are not local are refuted in about linear time.
[[nodiscard]] Outcome<Window, EndlessDoubt> locality(const Transducer& machine, const Limits& limits = {});

/// The least window such that the input of an edge, with `memory` edges before it and
/// `anticipation` after it, determines what the edge writes. Every local machine has one if parallel
/// edges with one input write the same. The cost is that of locality().
[[nodiscard]] Outcome<Window, EndlessDoubt> sliding_window(const Transducer& machine,
                                                           const Limits& limits = {});

/// The witness as a sentence.
[[nodiscard]] std::string describe(const Transducer& machine, const EndlessDoubt& witness);

}  // namespace codomata
