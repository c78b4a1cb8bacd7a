// Long block codes that are computed from path counts, and never listed.
#pragma once

#include <codomata/constrained/channel_encoder.hpp>
#include <codomata/constrained/constraint.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

class PathCounts;

/// Sends a block of p bits, read as a number, as the path of q letters that has that number among
/// those from the current state to a principal state. It is immutable, and cheap to copy.
class EnumerativeEncoder {
 public:
  /// The final states of `graph` are the principal ones. Throws InputError unless it is literal and
  /// deterministic, starts in a principal state, and each of those has 2^p such paths. It takes q
  /// additions for each edge.
  EnumerativeEncoder(const Automaton& graph, Rate rate, EncoderMetadata metadata = {},
                     const Limits& limits = {});

  [[nodiscard]] const Automaton& graph() const;
  [[nodiscard]] Rate rate() const { return rate_; }
  [[nodiscard]] const EncoderMetadata& metadata() const { return metadata_; }

  /// From whole blocks of bits to Packing::of_letters() of the graph's alphabet.
  [[nodiscard]] Transcoder block_encoder() const;
  /// And back. For a codeword that was not sent it writes zeros, counts damage and carries on.
  [[nodiscard]] Transcoder block_decoder() const;

 private:
  std::shared_ptr<const PathCounts> counts_;
  Rate rate_;
  EncoderMetadata metadata_;
};

/// The enumerative encoder on the largest set of principal states, so the constraint holds across
/// blocks. It counts the paths once for each round of Franaszek's elimination. Throws PropertyError
/// if the rate is above the capacity, or, with the most bits that q letters carry, if there is no such set.
[[nodiscard]] EnumerativeEncoder design_by_enumeration(const Constraint& constraint, Rate rate,
                                                       const Limits& limits = {});

}  // namespace codomata
