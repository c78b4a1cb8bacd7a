#include <algorithm>
#include <limits>
#include <numeric>

#include <fmt/core.h>

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/robust/ranking.hpp>
#include <codomata/core/detail/strings.hpp>

#include "bifix_levels.hpp"

namespace codomata {
namespace {

constexpr double no_code = std::numeric_limits<double>::infinity();

// Threshold accepting (Dueck and Scheuer). A move changes the words of one length, and the longer ones
// then keep what is still free and are filled up. The cost is the average length.
class BifixAnnealer {
 public:
  BifixAnnealer(const Weights& weights, const BifixOptions& options)
      : levels_(options, std::max<std::size_t>(1 << 14, 16 * weights.size())),
        before_(levels_.longest() + 1),
        radix_(static_cast<double>(options.radix)),
        probabilities_(weights.probabilities()),
        weight_from_(weights.size() + 1) {
    std::ranges::sort(probabilities_, std::greater());
    std::partial_sum(probabilities_.rbegin(), probabilities_.rend(), weight_from_.rbegin() + 1);
  }

  // Stops early at `lower_bound`. Gives no words if it met no code.
  std::vector<std::string> run(Budget budget, double lower_bound) {
    constexpr int rounds = 6;
    Budget for_scales{std::max(budget.steps, Budget().steps)};
    const double scale = find_first_scale(for_scales);
    if (for_scales.steps == 0) return best_;
    for (int round = 0; round < rounds && best_cost_ != no_code && best_cost_ > lower_bound; ++round) {
      start(scale);
      anneal({budget.steps / rounds}, lower_bound);
    }
    return best_;
  }

 private:
  // What a length that was not full keeps through a move.
  enum class Keep { count, running_count, words_left_free };

  [[nodiscard]] std::size_t size() const { return probabilities_.size(); }

  // Adds levels from `from` on until every symbol has a word, or the cost must exceed `ceiling`.
  // `choose` fills an open level, given its length and the number of shorter words.
  double complete(std::size_t from, double ceiling, const auto& choose) {
    double cost = 0;
    std::size_t placed = 0;
    for (last_ = 0; placed < size(); placed += levels_[last_].chosen.size()) {
      cost += weight_from_[placed];
      if (cost > ceiling || last_ == levels_.longest() || levels_[last_].heads.empty()) return no_code;
      if (++last_ >= from) choose(last_, placed);
    }
    if (cost < best_cost_) {
      best_cost_ = cost;
      best_ = levels_.words(last_);
    }
    return cost;
  }

  // Aims at Shannon's lengths for the probabilities times `scale`. The rarest symbols aim no lower than
  // a share of the rest, or there would be no room for them.
  void start(double scale) {
    const double floor = 1 / (16 * static_cast<double>(size()));
    double share = 1;
    cost_ = complete(1, no_code, [&](std::size_t length, std::size_t placed) {
      share /= radix_;
      std::size_t aim = length == levels_.longest() ? size() : placed;
      while (aim < size() && std::max(probabilities_[aim], floor) * scale >= share) ++aim;
      levels_.open(length);
      levels_.fill(length, aim - placed, {}, random_);
    });
  }

  // Small scales leave room for any constraint. It stops once they make the code longer, or once it has a
  // code and no steps.
  double find_first_scale(Budget& budget) {
    double best_scale = 0;
    for (double scale = 1.25; scale > 0x1p-70; scale *= best_cost_ == no_code && scale < 0.5 ? 0.5 : 0.9) {
      const double best_before = best_cost_;
      start(scale);
      if (cost_ < best_before) best_scale = scale;
      if (scale < best_scale / 4 || (!budget.spend(levels_.take_steps()) && best_cost_ != no_code)) break;
    }
    return best_scale;
  }

  void anneal(Budget budget, double lower_bound) {
    constexpr int stages = 32;
    constexpr double cooling = 0.86;
    double threshold = 0.002 + 0.7 / static_cast<double>(size());  // letters for each symbol
    for (int stage = 0; stage < stages && cost_ != no_code; ++stage, threshold *= cooling) {
      for (Budget part{budget.steps / stages}; best_cost_ > lower_bound && part.spend(levels_.take_steps());)
        try_move(cost_ + threshold * random_.fraction());
    }
  }

  // The words of a level with one dropped, one added, or both.
  PackedWords changed(const BifixLevel& level) {
    PackedWords words = level.chosen;
    const std::size_t kind = random_.below(4);
    if (kind != 0 && !words.empty())
      words.erase(words.begin() + static_cast<std::ptrdiff_t>(random_.below(words.size())));
    if (kind == 1 || level.chosen.size() == level.free.size()) return words;
    PackedWord word = 0;
    do {
      word = level.free[random_.below(level.free.size())];
    } while (std::ranges::binary_search(level.chosen, word));
    levels_.force(words, word);
    return words;
  }

  void try_move(double ceiling) {
    const std::size_t old_last = last_;
    const std::size_t moved = 1 + random_.below(last_);
    const auto keep = static_cast<Keep>(random_.below(3));
    const PackedWords words = changed(levels_[moved]);
    if (words == levels_[moved].chosen) return;
    std::size_t old_placed = 0;
    const double cost = complete(moved, ceiling, [&](std::size_t length, std::size_t placed) {
      std::swap(levels_[length], before_[length]);
      BifixLevel& old = before_[length];
      if (length > old_last) old.chosen.clear();
      old_placed = (length == moved ? placed : old_placed) + old.chosen.size();
      levels_.open(length);
      const auto less = [](std::size_t count, std::size_t fewer) { return count - std::min(count, fewer); };
      std::size_t quota = old.chosen.size();
      if (keep == Keep::running_count) quota = less(old_placed, placed);
      if (keep == Keep::words_left_free && quota > 0)
        quota = less(levels_[length].free.size(), old.free.size() - quota);
      if (length >= old_last || (old.is_full && quota > 0)) quota = size();
      if (length == moved) quota = old.is_full && words.size() >= old.chosen.size() ? size() : words.size();
      levels_.fill(length, std::min(quota, size() - placed), length == moved ? words : old.chosen, random_);
    });
    if (cost != no_code) {
      cost_ = cost;
      return;
    }
    for (; last_ >= moved; --last_) std::swap(levels_[last_], before_[last_]);
    last_ = old_last;
  }

  BifixLevels levels_;
  std::vector<BifixLevel> before_;  // the levels that the present move has replaced
  double radix_;
  std::vector<double> probabilities_;  // the largest first
  std::vector<double> weight_from_;    // the sum of those from each rank on
  Random<std::mt19937_64> random_;
  std::size_t last_ = 0;  // the length of the longest word
  double cost_ = no_code;
  double best_cost_ = no_code;
  std::vector<std::string> best_;
};

double huffman_average(const Weights& weights, const BifixOptions& options) {
  const auto lengths = huffman_lengths(weights.counts(), {options.radix, options.max_length});
  const std::vector<double> probabilities = weights.probabilities();
  return std::inner_product(lengths.begin(), lengths.end(), probabilities.begin(), 0.0);
}

}  // namespace

Table bifix_code(const Weights& weights, const BifixOptions& options) {
  constexpr std::uint64_t greatest_distance = 10;
  constexpr double rounding = 1e-12;
  constexpr std::uint64_t large_source = 20;  // a smaller one needs only a part of the budget
  if (options.free_distance < 1 || options.free_distance > greatest_distance)
    throw InputError(fmt::format("the free distance must be from 1 to {}", greatest_distance));
  const std::uint64_t size = std::min<std::uint64_t>(weights.size(), large_source);
  const Budget budget{options.budget.steps / (large_source * large_source) * size * size};
  const double lower_bound = huffman_average(weights, options) + rounding;
  const std::vector<std::string> words = BifixAnnealer(weights, options).run(budget, lower_bound);
  if (words.empty()) {
    throw InputError(
        fmt::format("the search met no such code of {} within the longest length allowed, which does not "
                    "prove that there is none",
                    counted(weights.size(), "word")));
  }
  return assign_by_rank(weights, words);
}

}  // namespace codomata
