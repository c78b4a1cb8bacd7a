// From a constraint and a rate to a small encoder. See Adler, Coppersmith and Hassner, "Algorithms for
// Sliding Block Codes", and Marcus, Roth and Siegel, "An Introduction to Coding for Constrained
// Systems", chapters 4, 5 and 7.
#pragma once

#include <functional>

#include <codomata/constrained/capacity.hpp>
#include <codomata/constrained/channel_encoder.hpp>
#include <codomata/core/budget.hpp>

namespace codomata {

struct DesignProgress {
  double share_of_budget;
  std::size_t states;  ///< of the best encoder so far
  std::size_t state_lower_bound;
};

struct DesignOptions {
  /// A step takes a few nanoseconds. No attempt starts after the budget, but for the first, and one is given
  /// up after twice the budget and 50 million steps. A budget below the default lowers the limits too, to no
  /// less than a quarter of their defaults. A greater one repeats the same search and goes on, so the result
  /// is never worse.
  Budget budget{1'000'000'000};
  /// It ends sooner with a sliding-block decoder and no more states than this.
  std::size_t enough_states = 0;
  std::function<void(const DesignProgress&)> on_progress{};  ///< called after each attempt
};

/// An encoder for any rate within the capacity, by state splitting. It searches over approximate
/// eigenvectors, splittings, mergings and labels: first for a sliding-block decoder, then for few
/// states, then for a small window. The same arguments give the same encoder on every machine.
///
/// Throws PropertyError if the rate is above the capacity; LimitError, at once, if the q-th power of the
/// graph or the smallest encoder is too large; and BudgetError if the budget ends before there is an encoder.
/// A rate or a method that a message names has been tried.
[[nodiscard]] FixedRateEncoder design_encoder(const Constraint& constraint, Rate rate,
                                              const DesignOptions& options = {}, const Limits& limits = {});

/// An encoder of one state, whose codewords may follow each other freely. Throws as design_encoder()
/// does, and a PropertyError if there is none.
[[nodiscard]] FixedRateEncoder design_block_code(const Constraint& constraint, Rate rate,
                                                 const DesignOptions& options = {},
                                                 const Limits& limits = {});

/// An encoder on Franaszek's principal states, those that have 2^p words among themselves. It merges
/// states but splits none, so a decoder that knows the state needs no look-ahead. Throws as
/// design_block_code() does.
[[nodiscard]] FixedRateEncoder design_by_principal_states(const Constraint& constraint, Rate rate,
                                                          const DesignOptions& options = {},
                                                          const Limits& limits = {});

/// No encoder has fewer states: Marcus and Roth, "Bounds on the Number of States in Encoder Graphs for
/// Input-Constrained Channels". It throws as design_encoder() does, and is about linear in the power.
[[nodiscard]] std::size_t state_lower_bound(const Constraint& constraint, Rate rate,
                                            const Limits& limits = {});

/// A graph whose edges read codewords, with the number of encoder states that each state stands for.
struct SplittingRound {
  Automaton graph;
  StateMap<std::uint64_t> weights;
};

/// The steps by which design_encoder() reaches its result: the power with its approximate eigenvector,
/// and then the graph after each round of splitting and merging. The last has weights of 1.
[[nodiscard]] std::vector<SplittingRound> splitting_rounds(const Constraint& constraint, Rate rate,
                                                           const DesignOptions& options = {},
                                                           const Limits& limits = {});

}  // namespace codomata
