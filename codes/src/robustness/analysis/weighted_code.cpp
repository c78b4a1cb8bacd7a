#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include <fmt/core.h>

#include <codomata/codes/robust/ranking.hpp>
#include <codomata/codes/robust/weighted_code.hpp>
#include <codomata/core/detail/strings.hpp>

#include "properties/requirements.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t words_sent = 32;
constexpr std::uint64_t words_known = 2048;

// One error can join three words into one.
void add_words_that_damage_makes(Table& table, const Codec& codec, const Limits& limits) {
  std::set<std::string> sent;
  for (const TableRow& row : table) sent.insert(row.codeword);
  const std::size_t longest = 3 * std::ranges::max(sent, {}, &std::string::size).size();
  Table rows;
  for (std::uint64_t count = words_sent; count <= words_known; count *= 2) {
    rows = codec.rows({.count = count}, limits);
    if (rows.size() < count || rows.back().codeword.size() > longest) break;
  }
  for (TableRow& row : rows) {
    if (row.codeword.size() <= longest && !sent.contains(row.codeword)) table.push_back(std::move(row));
  }
}

}  // namespace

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
    const auto symbol = code_.symbols().find(name);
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

WeightedCode WeightedCode::from_codec(const Codec& codec, const std::optional<Weights>& weights,
                                      const Limits& limits) {
  const auto weighted = [&](const Code& code) {
    return weights ? WeightedCode(code, *weights) : WeightedCode(code);
  };
  require_root(codec.code(), "measuring the damage of an error");
  if (codec.code().symbol_kind() == SymbolKind::letters) return weighted(codec.code());
  Table table =
      weights ? codec.rows_for(weights->symbols(), limits) : codec.rows({.count = words_sent}, limits);
  if (weights && table.empty()) table = assign_by_rank(*weights, codec, limits);
  WeightedCode source = weighted(Code::from_table(table, codec.channel(), limits));
  add_words_that_damage_makes(table, codec, limits);
  source.code_ = Code::from_table(table, codec.channel(), limits);
  source.words_ = codewords_of(source.code_);
  source.probabilities_.resize(table.size());
  return source;
}

}  // namespace codomata
