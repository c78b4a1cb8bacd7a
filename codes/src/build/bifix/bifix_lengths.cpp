#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

#include "bifix_levels.hpp"

namespace codomata {
namespace {

// The first length for which not even a prefix code has enough words.
std::optional<NoBifixCode> find_kraft_excess(std::span<const std::uint64_t> counts, std::size_t radix) {
  std::uint64_t room = 1;
  for (std::size_t at = 0; at < counts.size(); ++at) {
    if (__builtin_mul_overflow(room, radix, &room)) break;
    if (counts[at] > room) return NoBifixCode{at + 1, room, counts[at]};
    room -= counts[at];
  }
  return std::nullopt;
}

class LengthFitter {
 public:
  LengthFitter(std::span<const std::uint64_t> counts, std::size_t radix, const Limits& limits)
      : counts_(counts), levels_({.radix = radix}, limits.memory / bytes_per_listed_word) {
    if (counts.size() > levels_.longest())
      throw InputError(fmt::format("a word of this search has at most {} letters", levels_.longest()));
  }

  [[nodiscard]] std::vector<std::string> words() const { return levels_.words(counts_.size()); }
  [[nodiscard]] NoBifixCode furthest_failure() const {
    if (has_left_words_out_) throw LimitError(Limit::memory, "the search cannot list all the free words");
    return failure_;
  }

  // Exchanges one word at a time, and keeps the exchange unless more words are then missing.
  bool climb(Budget budget) {
    constexpr std::uint64_t moves_for_a_word = 2000;
    constexpr std::size_t steps_back = 50;  // one move in so many is kept whatever it does
    std::vector<PackedWords> kept(counts_.size() + 1);
    std::uint64_t missing = UINT64_MAX;
    std::uint64_t moves =
        moves_for_a_word * std::accumulate(counts_.begin(), counts_.end(), std::uint64_t{0});
    for (; missing > 0 && moves > 0 && budget.spend(levels_.take_steps()); --moves) {
      const std::size_t moved = 1 + random_.below(counts_.size());
      std::uint64_t now_missing = 0;
      for (std::size_t length = 1; length <= counts_.size(); ++length) {
        PackedWords preferred = kept[length];
        if (length == moved && !preferred.empty())
          preferred.erase(preferred.begin() + static_cast<std::ptrdiff_t>(random_.below(preferred.size())));
        levels_.open(length);
        levels_.fill(length, counts_[length - 1], preferred, random_);
        now_missing = 2 * now_missing + counts_[length - 1] - levels_[length].chosen.size();
        now_missing = std::min<std::uint64_t>(now_missing, UINT64_MAX / 4);
      }
      if (now_missing > missing && random_.below(steps_back * counts_.size()) != 0) continue;
      missing = now_missing;
      for (std::size_t length = 1; length <= counts_.size(); ++length) kept[length] = levels_[length].chosen;
    }
    return missing == 0;
  }

  // The depth of the recursion is the longest word, at most 64.
  bool try_every_choice(std::size_t length, Budget& budget) {
    if (length > counts_.size()) return true;
    levels_.open(length);
    BifixLevel& level = levels_[length];
    if (!budget.spend(levels_.take_steps())) {
      throw BudgetError(fmt::format("the words shorter than {} fit, and it is open whether the rest do",
                                    counted(failure_.length, "letter")));
    }
    has_left_words_out_ = has_left_words_out_ || level.is_partial;
    const std::uint64_t wanted = counts_[length - 1];
    if (level.free.size() < wanted) {
      if (std::pair(length, level.free.size()) > std::pair(failure_.length, failure_.most))
        failure_ = {length, level.free.size(), wanted};
      return false;
    }
    std::vector<std::uint8_t> is_chosen(level.free.size());
    std::fill_n(is_chosen.begin(), wanted, 1);
    do {
      level.chosen.clear();
      for (std::size_t at = 0; level.chosen.size() < wanted; ++at) {
        if (is_chosen[at] != 0) level.chosen.push_back(level.free[at]);
      }
      if (try_every_choice(length + 1, budget)) return true;
    } while (std::prev_permutation(is_chosen.begin(), is_chosen.end()));
    return false;
  }

 private:
  static constexpr std::size_t bytes_per_listed_word = 1024;  // in all the lists of all the lengths

  std::span<const std::uint64_t> counts_;
  BifixLevels levels_;
  Random<std::mt19937_64> random_;
  NoBifixCode failure_{1, 0, 0};
  bool has_left_words_out_ = false;
};

}  // namespace

Outcome<std::vector<std::string>, NoBifixCode> bifix_code_with_lengths(std::span<const std::uint64_t> counts,
                                                                       std::size_t radix, Budget budget,
                                                                       const Limits& limits) {
  while (!counts.empty() && counts.back() == 0) counts = counts.first(counts.size() - 1);
  if (counts.empty()) throw InputError("the length distribution has no word");
  LengthFitter fitter(counts, radix, limits);
  if (const auto excess = find_kraft_excess(counts, radix)) return *excess;
  limits.check(Limit::edges, *std::ranges::max_element(counts), "the bifix code");
  // A short exhaustive search settles small cases at once.
  try {
    Budget glance{budget.steps / 1000};
    if (fitter.try_every_choice(1, glance)) return fitter.words();
    return fitter.furthest_failure();
  } catch (const BudgetError&) {
    budget.steps /= 2;
  }
  if (fitter.climb(budget) || fitter.try_every_choice(1, budget)) return fitter.words();
  return fitter.furthest_failure();
}

std::string describe(const NoBifixCode& witness) {
  return fmt::format("{} {} of length {}, and {} wanted",
                     witness.length == 1 ? "the letters give" : "the shorter words leave",
                     witness.most == 0 ? "no word" : "at most " + counted(witness.most, "word"),
                     witness.length, witness.wanted == 1 ? "1 is" : fmt::format("{} are", witness.wanted));
}

}  // namespace codomata
