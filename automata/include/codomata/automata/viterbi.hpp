#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The cheapest path through a machine's trellis, where each letter has a cost at each place (Viterbi,
/// "Error Bounds for Convolutional Codes"). A place takes one addition for each edge, and 4 bytes for each
/// state with several edges into it: for the decoder of a table, that is the root alone.
class ViterbiSearch {
 public:
  /// `edge_costs`, if there are any, are added to those of the letters. Throws InputError unless the
  /// machine is literal and has a cost for every edge or for none.
  explicit ViterbiSearch(Transducer machine, const EdgeMap<double>& edge_costs = {},
                         const Limits& limits = {});

  /// Goes on by one place. Throws InputError unless there is a cost for each letter.
  void advance(std::span<const double> letter_costs);

  /// A cheapest path from an initial to a final state with one edge for each place, if there is one. Linear.
  [[nodiscard]] std::optional<Path> cheapest_path() const;

 private:
  struct Arrival {
    EdgeId edge;
    StateId source;
    Letter letter;
    double cost;
  };

  Transducer machine_;
  Limits limits_;
  StateMap<std::vector<Arrival>> arrivals_;
  std::vector<std::pair<StateId, Arrival>> lone_arrivals_;
  std::vector<StateId> junctions_;  // the states with several arrivals, in increasing order
  std::vector<EdgeId> choices_;     // for each place and junction
  std::size_t places_ = 0;
  StateMap<double> costs_;
  StateMap<double> next_costs_;
};

}  // namespace codomata
