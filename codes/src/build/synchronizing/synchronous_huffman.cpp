#include <algorithm>
#include <numeric>
#include <set>

#include <fmt/core.h>

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/robust/ranking.hpp>
#include <codomata/codes/robust/synchronization.hpp>
#include <codomata/codes/robust/synchronizing_codes.hpp>
#include <codomata/core/detail/strings.hpp>

#include "codeword_fitter.hpp"

namespace codomata {
namespace {

class SynchronousSearch {
 public:
  SynchronousSearch(const Weights& weights, SynchronousAim aim, Budget budget, const Limits& limits)
      : weights_(weights), aim_(aim), budget_(budget), limits_(limits) {
    for (const std::uint32_t length : huffman_lengths(weights.counts())) {
      counts_.resize(std::max<std::size_t>(counts_.size(), length + 1));
      ++counts_[length];
      divisor_ = std::gcd(divisor_, length);
    }
    if (weights.size() == 1) ++counts_[1];
  }

  // Most words are settled in a few steps, so each gets few until that proves not to be enough.
  std::optional<SynchronousCode> run() && {
    constexpr std::uint64_t first_allowance = 4000;
    if (divisor_ > 1) return std::nullopt;
    for (std::uint64_t allowance = first_allowance;; allowance *= 16) {
      const std::size_t first_open = try_words(allowance);
      if (best_ && (shortest_found_ <= first_open || budget_.steps == 0)) {
        best_->is_shortest = best_->codewords[0].size() <= first_open;
        return best_;
      }
      if (first_open == counts_.size()) return std::nullopt;
      if (budget_.steps == 0) {
        throw BudgetError(
            fmt::format("no code with these lengths has a synchronizing codeword of fewer than {}",
                        counted(first_open, "bit")));
      }
    }
  }

 private:
  static constexpr std::uint64_t steps_for_a_row = 400;  // of a code that is checked
  static constexpr std::size_t longest_tried = 31;
  static constexpr std::size_t further_lengths = 3;  // tried from the first success on, for better codes

  // Returns the least length at which a synchronizing codeword is not ruled out.
  std::size_t try_words(std::uint64_t allowance) {
    std::size_t first_open = counts_.size();
    for (std::size_t length = 1; length < counts_.size(); ++length) {
      if (counts_[length] == 0) continue;
      if (length > longest_tried) budget_.steps = 0;
      // Exchanging 0 and 1 changes nothing, so the word begins with 0.
      for (std::uint64_t bits = 0; bits >> std::min(length - 1, longest_tried) == 0; ++bits) {
        const bool is_reached =
            aim_ == SynchronousAim::shortest_codeword && shortest_found_ <= std::min(first_open, length);
        if (is_reached || length >= shortest_found_ + further_lengths || !budget_.spend(length * length))
          return std::min(first_open, length);
        const auto verdict = try_word(fmt::format("{:0{}b}", bits, length), allowance);
        if (verdict != CodewordFitter::Verdict::impossible) first_open = std::min(first_open, length);
      }
    }
    return first_open;
  }

  CodewordFitter::Verdict try_word(const std::string& word, std::uint64_t allowance) {
    const std::uint64_t given = std::min(allowance, budget_.steps);
    Budget part{given};
    CodewordFitter fitter(word, counts_);
    const auto verdict = fitter.run(part);
    budget_.spend(given - part.steps);
    if (verdict != CodewordFitter::Verdict::found) return verdict;
    SynchronousCode code = assigned(fitter.codewords(), word);
    shortest_found_ = std::min(shortest_found_, code.codewords[0].size());
    if (!best_ || is_better(code)) best_ = std::move(code);
    return verdict;
  }

  [[nodiscard]] bool is_better(const SynchronousCode& code) const {
    const std::size_t length = code.codewords[0].size();
    const std::size_t best_length = best_->codewords[0].size();
    if (aim_ == SynchronousAim::shortest_codeword && length != best_length) return length < best_length;
    return code.probability > best_->probability;
  }

  // Among the words of one length, those that synchronize go to the most frequent symbols.
  SynchronousCode assigned(std::vector<std::string> words, const std::string& known) {
    SynchronousCode code{{}, {known}, 0, false};
    if (weights_.size() > 1) {
      budget_.spend(words.size() * steps_for_a_row);
      Table rows;
      for (const std::string& word : words) rows.push_back({word, word});
      code.codewords.clear();
      for (const Letter row :
           synchronizing_codewords(Code::from_table(rows, std::nullopt, limits_), {UINT64_MAX}, limits_))
        code.codewords.push_back(words[row]);
    }
    const std::set<std::string> synchronizing(code.codewords.begin(), code.codewords.end());
    const auto is_plain = [&](const std::string& word) { return !synchronizing.contains(word); };
    std::ranges::stable_partition(words, std::not_fn(is_plain));
    std::ranges::stable_sort(words, {}, &std::string::size);
    code.table = assign_by_rank(weights_, words);
    const std::vector<double> probabilities = weights_.probabilities();
    for (std::size_t symbol = 0; symbol < probabilities.size(); ++symbol) {
      if (!is_plain(code.table[symbol].codeword)) code.probability += probabilities[symbol];
    }
    return code;
  }

  const Weights& weights_;
  SynchronousAim aim_;
  Budget budget_;
  const Limits& limits_;
  std::vector<std::uint32_t> counts_;  // by length
  std::uint32_t divisor_ = 0;
  std::size_t shortest_found_ = longest_tried + 2;
  std::optional<SynchronousCode> best_;
};

}  // namespace

std::optional<SynchronousCode> synchronous_huffman(const Weights& weights, SynchronousAim aim, Budget budget,
                                                   const Limits& limits) {
  return SynchronousSearch(weights, aim, budget, limits).run();
}

}  // namespace codomata
