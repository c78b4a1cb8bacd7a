#include <codomata/automata/detail/fields.hpp>
#include <codomata/automata/detail/lazy_search.hpp>

namespace codomata {

std::optional<FieldWords> field_after(const Transducer& decoder, StateId state, FieldWords words,
                                      unsigned longest) {
  std::uint64_t least = words.least;
  std::optional<std::uint64_t> weight;  // of the bit before
  for (unsigned width = 1; words.prefix_length + width <= longest; ++width) {
    const auto edges = decoder.edges_from(state);
    if (edges.size() != 2 || decoder.input(edges[0])[0] == decoder.input(edges[1])[0]) return std::nullopt;
    const std::uint64_t own_weight = decoder.addend(edges[1]) - decoder.addend(edges[0]);
    const bool halves = decoder.addend(edges[1]) > decoder.addend(edges[0]) &&
                        (!weight || (*weight % 2 == 0 && own_weight == *weight / 2));
    const bool edges_agree = decoder.target(edges[0]) == decoder.target(edges[1]) &&
                             is_same_word(decoder.output(edges[0]), decoder.output(edges[1]));
    if (!halves || !edges_agree || __builtin_add_overflow(least, decoder.addend(edges[0]), &least))
      return std::nullopt;
    weight = own_weight;
    state = decoder.target(edges[0]);
    if (decoder.output(edges[0]).empty()) continue;

    const bool ends_word = decoder.is_initial(state) && decoder.output(edges[0]).size() == 1;
    if (!ends_word || own_weight != 1 || least > UINT64_MAX << width) return std::nullopt;
    words.width = width;
    words.least = least;
    return words;
  }
  return std::nullopt;
}

std::vector<FieldWords> find_field_words(const Transducer& decoder, unsigned longest,
                                         std::size_t most_prefixes) {
  std::vector<FieldWords> found;
  struct Prefix {
    FieldWords words;
    std::uint64_t state;  // as wide as the other members, since a node has no padding
  };
  LazySearch<Prefix> search(no_limits, "the fields of a code");
  search.start({{}, index_of(decoder.initial_states()[0])});
  while (search.next() && search.current() < most_prefixes) {
    const StateId state = state_at(search.node().state);
    const FieldWords words = search.node().words;
    if (const auto field = field_after(decoder, state, words, longest)) {
      found.push_back(*field);
      continue;
    }
    if (words.prefix_length == longest) continue;
    for (const EdgeId edge : decoder.edges_from(state)) {
      FieldWords longer{words.prefix << 1 | decoder.input(edge)[0], words.prefix_length + 1};
      if (__builtin_add_overflow(words.least, decoder.addend(edge), &longer.least)) continue;
      if (decoder.output(edge).empty()) {
        search.reach({longer, index_of(decoder.target(edge))});
      } else if (decoder.output(edge).size() == 1 && decoder.is_initial(decoder.target(edge))) {
        found.push_back(longer);
      }
    }
  }
  return found;
}

}  // namespace codomata
