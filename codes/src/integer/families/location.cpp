// Location based encoding fills a table by diagonals, and writes a value's row and column, each as zeros
// and a one. With several tables, table t comes after t pairs of ones and has no corner; values take
// the shortest free place, in the earliest table.
// Range: from 1, as far as words of 1024 bits go, or of 128 with several tables. Suits: P(n) ~ 2^-sqrt(2n).
// Salomon, "Variable-length Codes for Data Compression", 2.10.
#include "families.hpp"

namespace codomata {
namespace {

constexpr unsigned longest_location = 1024;
constexpr unsigned longest_location_in_tables = 128;

struct Location {
  unsigned table = 0;
  unsigned diagonal = 0;  // the zeros so far
  bool has_row = false;
  auto operator<=>(const Location&) const = default;

  [[nodiscard]] unsigned shortest_word() const { return 2 * table + diagonal + 2; }
};

// Past the cut, it only matters whether there was a zero.
Subcode locations_past_the_cut(IntegerGraph& graph, const Location& first) {
  const auto expand = [&](const Location& at, const auto& to) {
    const Subcode zero = to({0, 1, at.has_row});
    if (!at.has_row) return graph.branch(zero, to({0, at.diagonal, true}));
    return graph.branch(zero, at.diagonal == 0 ? to({}) : IntegerGraph::end);
  };
  return graph.machine(Location{0, std::min(first.diagonal, 1U), first.has_row}, expand) + beyond_the_cut;
}

// A zero passes over a diagonal, and in the row over one more place.
Subcode location_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const auto expand = [&](const Location& at, const auto& to) {
    const Location next{0, at.diagonal + 1, at.has_row};
    const Subcode zero =
        next.shortest_word() <= longest_location ? to(next) : locations_past_the_cut(graph, next);
    return graph.branch(zero + (at.diagonal + (at.has_row ? 1 : 2)),
                        at.has_row ? IntegerGraph::end : to({0, at.diagonal, true}));
  };
  return graph.machine(Location{}, expand) + 1;
}

Subcode location_table_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  std::map<Location, WideNumber> firsts;  // of each diagonal
  WideNumber next = 1;
  for (unsigned length = 3; length <= longest_location_in_tables; ++length) {
    for (unsigned table = 0; 2 * table + 3 <= length; ++table) {
      const unsigned diagonal = length - 2 * table - 2;
      firsts[{table, diagonal, true}] = next;
      next += diagonal + 1;
    }
  }
  return graph.machine(Location{}, [&](const Location& at, const auto& to) {
    const auto reach = [&](const Location& place) {
      return place.shortest_word() <= longest_location_in_tables ? to(place)
                                                                 : locations_past_the_cut(graph, place);
    };
    const Subcode zero = reach({at.table, at.diagonal + 1, at.has_row});
    if (!at.has_row) return graph.branch(zero + 1, to({at.table, at.diagonal, true}));
    return graph.branch(zero, at.diagonal == 0 ? reach({at.table + 1}) : IntegerGraph::end + firsts.at(at));
  });
}

}  // namespace

IntegerFamilies location_families() {
  return {{"lbe", "", "the row and column in a table, each in unary; 1 to 523776", location_words},
          {"lbe-tables", "", "the same with several tables; 1 to 176736", location_table_words}};
}

}  // namespace codomata
