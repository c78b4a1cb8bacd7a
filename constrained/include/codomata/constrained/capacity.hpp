// How much a constraint can carry. See Marcus, Roth and Siegel, "An Introduction to
// Coding for Constrained Systems", chapter 3.
#pragma once

#include <codomata/constrained/constraint.hpp>
#include <codomata/constrained/rate.hpp>

namespace codomata {

/// The growth rate of the number of allowed words, in bits for each letter, to 1e-11: the logarithm
/// of the graph's largest eigenvalue. About linear for a graph that mixes quickly or is thin.
[[nodiscard]] double capacity(const Constraint& constraint, const Limits& limits = {});

/// The Markov chain on a constraint's graph whose entropy is the capacity.
struct MaxentropicChain {
  EdgeMap<double> edge_probabilities;    ///< given the edge's source
  StateMap<double> state_probabilities;  ///< in the long run
};

/// In a reducible graph the chain lives on one component of the greatest capacity, and all else has
/// probability 0. It costs twice what capacity() does.
[[nodiscard]] MaxentropicChain maxentropic_chain(const Constraint& constraint, const Limits& limits = {});

/// Whether some encoder has this rate: whether it is at most the capacity, to 1e-12.
[[nodiscard]] bool is_within_capacity(Rate rate, double capacity);

/// Throws PropertyError, with the capacity and the nearest rates within it, if `rate` is above it.
void require_within_capacity(const Constraint& constraint, Rate rate, const Limits& limits = {});

/// The rates within the capacity, with q up to `max_q`, that beat every rate of a smaller q.
/// Linear in `max_q`.
[[nodiscard]] std::vector<Rate> rates_worth_trying(double capacity, std::size_t max_q = 20);

/// For a rate above the capacity, those that come nearest within it: the best with the same q, the
/// best with the same p, and the two best of rates_worth_trying(). The highest comes first.
[[nodiscard]] std::vector<Rate> nearest_rates(Rate rate, double capacity);

}  // namespace codomata
