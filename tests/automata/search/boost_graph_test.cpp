#include <codomata/automata/boost_graph.hpp>
// Boost's algorithms look for the declarations above.
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>

namespace codomata::testing {

TEST_CASE("Boost's Dijkstra runs on a transducer as it is") {
  BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<Transducer>));
  BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<Transducer>));
  BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<Transducer>));

  TransducerBuilder builder(Alphabet::binary(), {});
  builder.add_states(3);
  builder.add_edge(StateId{0}, StateId{2}, Word{0, 0, 0, 0});
  builder.add_edge(StateId{0}, StateId{1}, Word{1, 1});
  builder.add_edge(StateId{1}, StateId{2}, Word{0});
  const Transducer machine = std::move(builder).build();

  std::vector<std::size_t> letters(machine.state_count());
  const auto length =
      boost::make_function_property_map<EdgeId>([&](EdgeId edge) { return machine.input(edge).size(); });
  boost::dijkstra_shortest_paths(machine, StateId{0},
                                 boost::weight_map(length).distance_map(boost::make_iterator_property_map(
                                     letters.begin(), get(boost::vertex_index, machine))));
  CHECK(letters == std::vector<std::size_t>{0, 2, 3});
}

}  // namespace codomata::testing
