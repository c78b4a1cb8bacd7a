#include <codomata/automata/closest_paths.hpp>
#include <codomata/codes/robust/distance.hpp>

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
  const auto distance = [&](const Code& words, FinalEnds ends) {
    const auto closest = find_closest_paths(codeword_graph(words), ends, limits);
    return closest ? std::optional(closest->distance) : std::nullopt;
  };
  return {distance(code, FinalEnds::both), distance(code, FinalEnds::exactly_one),
          distance(code.mirrored(limits), FinalEnds::exactly_one)};
}

}  // namespace codomata
