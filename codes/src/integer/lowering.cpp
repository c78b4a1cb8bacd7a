// From addends of any size to those of 64 bits. An edge with too large an addend gets the greatest one,
// and so does the edge after it: every sum along them then overflows, which decoders report.
#include <codomata/automata/builder.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/codes/integer/graph.hpp>

namespace codomata {
namespace {

// A last edge has no edge after it to overflow on.
bool is_left_out(Subcode next) {
  return next.state == IntegerGraph::cut.state || next.addend >= beyond_the_cut ||
         (next.state == IntegerGraph::end.state && next.addend >= beyond_64_bits);
}

}  // namespace

// This search and that of is_cut() index arrays by state. Through LazySearch, which hashes its nodes, they
// added 7% and 3% to the instructions that taboo:3 takes from its name to a first decoded value.
Transducer IntegerGraph::transducer(Subcode words, Excess excess) const {
  TransducerBuilder builder(Alphabet::binary(), Alphabet(), limits_, "the integer code");
  struct Place {
    std::uint32_t state;
    bool must_overflow;
  };
  std::vector<Place> places;  // of the machine's states, in the order of a breadth-first search
  std::vector<std::array<std::optional<StateId>, 2>> ids(edges_.size());
  const auto id_of = [&](Place place) {
    auto& id = ids[place.state].at(place.must_overflow ? 1 : 0);
    if (!id) {
      id = builder.add_state();
      places.push_back(place);
    }
    return *id;
  };
  const auto add_edges = [&](StateId source, const std::vector<Edge>& all, bool must_overflow) {
    for (const auto& [bit, next] : all) {
      const bool is_excess = next.addend >= beyond_64_bits || is_left_out(next);
      if (is_left_out(next) ? excess != Excess::guarded : is_excess && excess == Excess::dropped) continue;
      const StateId target = id_of({is_left_out(next) ? cut.state : next.state, is_excess});
      builder.add_edge(source, target, static_cast<Letter>(bit), {},
                       is_excess || must_overflow ? UINT64_MAX : static_cast<std::uint64_t>(next.addend));
    }
  };

  places.push_back({none.state, false});
  builder.set_initial(builder.add_state());
  add_edges(state_at(0), edges(words), false);
  const std::vector<Edge> guard{{Bit::zero, end}, {Bit::one, end}};
  for (std::size_t at = 1; at < places.size(); ++at) {
    const Place place = places[at];
    if (place.state == end.state) builder.set_final(state_at(at));
    add_edges(state_at(at), place.state == cut.state ? guard : edges_[place.state], place.must_overflow);
  }
  return trim(std::move(builder).build());
}

bool IntegerGraph::is_cut(Subcode words) const {
  std::vector<bool> is_seen(edges_.size());
  for (std::vector<Edge> waiting = edges(words); !waiting.empty();) {
    const Subcode next = waiting.back().next;
    waiting.pop_back();
    if (is_left_out(next)) return true;
    if (!is_seen[next.state]) std::ranges::copy(edges_[next.state], std::back_inserter(waiting));
    is_seen[next.state] = true;
  }
  return false;
}

std::optional<Automaton> IntegerGraph::language(Subcode words) const {
  TransducerBuilder builder(Alphabet::binary(), Alphabet(), limits_, "the integer code");
  builder.add_states(edges_.size());
  builder.set_initial(state_at(words.state));
  builder.set_final(state_at(end.state));
  for (const StateId state : IdRange<StateId>(0, builder.state_count())) {
    for (const auto& [bit, next] : edges_[index_of(state)])
      builder.add_edge(state, state_at(next.state), static_cast<Letter>(bit));
  }
  const Automaton all = std::move(builder).build();
  if (ShortestPaths::from(all, all.initial_states()).reaches(state_at(cut.state))) return std::nullopt;
  return trim(all);
}

}  // namespace codomata
