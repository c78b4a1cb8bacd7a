// Which integer code suits a source.
#pragma once

#include <codomata/codes/integer/family.hpp>
#include <codomata/codes/integer/source.hpp>

namespace codomata {

struct RankedCode {
  IntegerCode code;
  /// With these, an IntegerCodec takes the source's values.
  IntegerOptions options;
  double average_length = 0;  ///< in bits for each value
};

/// How `code` does on `source`, or none if it lacks a value. Without options, negative values are zigzagged.
/// The offset is raised if the least value needs it. One search of the graph for each point.
[[nodiscard]] std::optional<RankedCode> measure(const IntegerCode& code, const IntegerSource& source,
                                                IntegerOptions options = {}, const Limits& limits = {});

/// The best of the family's trials. It measures them all on source.coarse(), and the best few on `source`.
[[nodiscard]] std::optional<RankedCode> best_of_family(const IntegerFamily& family,
                                                       const IntegerSource& source,
                                                       IntegerOptions options = {},
                                                       const Limits& limits = {});

struct Comparison {
  std::vector<RankedCode> ranking;  ///< the shortest first
  std::vector<std::string> unfit;   ///< the names that cannot take the source
};

/// Ranks built-in codes. A family's bare name stands for its best code, and no names for all families.
/// Throws InputError for a wrong name.
[[nodiscard]] Comparison compare(const IntegerSource& source, std::span<const std::string> names = {},
                                 IntegerOptions options = {}, const Limits& limits = {});

}  // namespace codomata
