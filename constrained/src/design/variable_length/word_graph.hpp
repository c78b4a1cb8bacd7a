// What the method of poles and variable-length state splitting share.
#pragma once

#include <cmath>

#include "design/task.hpp"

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

[[nodiscard]] inline double share_of(std::size_t codewords, Rate rate) {
  return std::ldexp(1.0, -static_cast<int>(codewords * rate.p));
}

// The paths of q letters. Precondition: the rate is within the capacity.
[[nodiscard]] Automaton codeword_graph(const DesignTask& task);

// Keeps the best fixed-rate encoder of the graphs that it is offered.
class EncoderContest {
 public:
  EncoderContest(const DesignTask& task, std::string method) : task_(task), method_(std::move(method)) {}

  // Precondition: each state that has arcs has shares of at least 1 in all, and every target has arcs.
  // `shuffle` picks one of the ways to give the words their data words.
  void offer(const WordGraph& graph, std::uint64_t shuffle = 0);
  // Whether more offers would take too long.
  [[nodiscard]] bool is_over() const { return work_ > 300'000; }
  // Runs `make_offers`, and returns the best, after trying other data words on it. Without one, it throws the
  // LimitError that ended the offers or that each met, or else a PropertyError with `cause`.
  [[nodiscard]] FixedRateEncoder winner(const std::function<void(Budget&)>& make_offers,
                                        std::string_view cause);

 private:
  struct Score {
    bool lacks_window;
    std::size_t states;
    std::size_t window;

    auto operator<=>(const Score&) const = default;
  };

  const DesignTask& task_;
  std::string method_;
  std::optional<FixedRateEncoder> best_;
  WordGraph best_graph_;
  Score best_score_{};
  std::optional<Limit> refusal_;
  std::uint64_t work_ = 0;  // in edges
};

}  // namespace codomata
