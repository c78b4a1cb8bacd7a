#include <codomata/automata/closest_paths.hpp>
#include <codomata/codes/robust/distance.hpp>

#include "properties/requirements.hpp"

namespace codomata {

std::optional<FreeDistance> free_distance(const Code& code, const Limits& limits) {
  const auto closest = find_closest_paths(code.decoder_graph(), FinalEnds::both, limits);
  if (!closest) return std::nullopt;
  return FreeDistance{closest->distance,
                      {code.parse_along(closest->paths[0]), code.parse_along(closest->paths[1])}};
}

std::optional<std::uint64_t> CodewordDistances::bound() const {
  if (!diverging || !converging) return block;
  return std::min(block.value_or(UINT64_MAX), *diverging + *converging);
}

CodewordDistances codeword_distances(const Code& code, const Limits& limits) {
  require_root(code, "comparing codewords");
  const auto distance = [&](const Code& some, FinalEnds ends) {
    const auto closest = find_closest_paths(codeword_graph(some), ends, limits);
    return closest ? std::optional(closest->distance) : std::nullopt;
  };
  // Words of different lengths differ in any graph, so the smallest one serves. That of the mirror images is
  // built only for a table, where it cannot blow up.
  const auto minimal = [&](const Code& some) { return Code::from_words(codeword_graph(some), limits); };
  const Code words = minimal(code);
  return {distance(code, FinalEnds::both), distance(words, FinalEnds::exactly_one),
          distance(code.is_table() ? minimal(code.mirrored(limits)) : words.mirrored(limits),
                   FinalEnds::exactly_one)};
}

}  // namespace codomata
