#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include <codomata/codes/robust/ranking.hpp>
#include <codomata/codes/robust/weighted_code.hpp>
#include <codomata/core/strings.hpp>

#include "prefix_automaton.hpp"

namespace codomata {

WeightedCode::WeightedCode(Code code) : code_(std::move(code)) {
  require_table(code_, "measuring the damage of an error");
  words_ = codewords_of(code_);
  std::size_t shortest = SIZE_MAX;
  for (const Word& word : words_) shortest = std::min(shortest, word.empty() ? SIZE_MAX : word.size());
  for (const Word& word : words_) {
    const auto excess = static_cast<double>(word.size() - shortest);
    probabilities_.push_back(word.empty() ? 0 : std::pow(code_.channel().size(), -excess));
  }
  const double sum = std::accumulate(probabilities_.begin(), probabilities_.end(), 0.0);
  for (double& probability : probabilities_) probability /= sum;
}

WeightedCode::WeightedCode(Code code, const Weights& weights) : WeightedCode(std::move(code)) {
  std::ranges::fill(probabilities_, 0);
  const std::vector<double> given = weights.probabilities();
  for (Letter at = 0; at < given.size(); ++at) {
    if (weights.counts()[at] == 0) continue;
    const std::string& name = weights.symbols().name(at);
    const auto symbol = code_.source().find(name);
    if (!symbol || words_[*symbol].empty())
      throw InputError(fmt::format("{} has a weight, but no codeword", in_quotes(name)));
    probabilities_[*symbol] = given[at];
  }
}

double WeightedCode::average_length() const {
  double sum = 0;
  for (std::size_t symbol = 0; symbol < words_.size(); ++symbol)
    sum += probabilities_[symbol] * static_cast<double>(words_[symbol].size());
  return sum;
}

WeightedCode weighted_code(const Codec& codec, const std::optional<Weights>& weights, const Limits& limits) {
  const Code& code = codec.code();
  require_root(code, "measuring the damage of an error");
  if (code.is_table()) return weights ? WeightedCode(code, *weights) : WeightedCode(code);
  if (!weights)
    return WeightedCode(
        Code::from_table(codec.rows({.count = words_sampled}, limits), code.channel(), limits));
  Table table = codec.rows_for(weights->symbols(), limits);
  if (table.empty()) table = assign_by_rank(*weights, codec, limits);
  return {Code::from_table(table, code.channel(), limits), *weights};
}

}  // namespace codomata
