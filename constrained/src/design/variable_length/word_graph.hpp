// What the method of poles and variable-length state splitting share.
#pragma once

#include <functional>

#include <codomata/constrained/channel_encoder.hpp>
#include <codomata/constrained/constraint.hpp>

#include "design/effort.hpp"

namespace codomata {

// A word of k codewords can carry k blocks, and so takes the share 2^-pk of its state's inputs.
// Words carry at most this many bits, so that a double holds every sum of shares exactly.
inline constexpr std::size_t longest_data_word = 40;

struct WordArc {
  Word word;
  std::size_t target;

  auto operator<=>(const WordArc&) const = default;
};

// The arcs from each state. Unlike a Transducer, it can be changed.
using WordGraph = std::vector<std::vector<WordArc>>;

[[nodiscard]] std::size_t count_arcs(const WordGraph& graph);
[[nodiscard]] double share_of(const WordArc& arc, Rate rate);

// The paths of q letters. Precondition: the rate is within the capacity.
[[nodiscard]] WordGraph codeword_arcs(const Constraint& constraint, Rate rate, const Limits& limits);

// Keeps the best fixed-rate encoder of the graphs that it is offered.
class EncoderContest {
 public:
  EncoderContest(Constraint constraint, Rate rate, std::string method, const Limits& limits);

  // Precondition: each state that has arcs has shares of at least 1 in all, and every target has arcs.
  // `shuffle` picks one of the ways to give the words their data words.
  void offer(const WordGraph& graph, std::uint64_t shuffle = 0);
  // Whether more offers would take too long.
  [[nodiscard]] bool is_over() const;
  // Runs `make_offers`, and returns the best, after trying other data words on it. Without one, it throws the
  // LimitError that ended the offers or that each met, or else a PropertyError with `cause`.
  [[nodiscard]] FixedRateEncoder winner(const std::function<void(StepLimit&)>& make_offers,
                                        std::string_view cause);

 private:
  using Score = std::tuple<bool, std::size_t, std::size_t>;  // no window, states, window

  Constraint constraint_;
  Rate rate_;
  std::string method_;
  Limits limits_;
  std::optional<FixedRateEncoder> best_;
  WordGraph best_graph_;
  Score best_score_;
  std::optional<Limit> refusal_;
  std::uint64_t work_ = 0;  // in edges
};

}  // namespace codomata
