#include <algorithm>
#include <array>
#include <cmath>
#include <istream>
#include <numeric>

#include <fmt/core.h>

#include <codomata/codes/weights.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {

Weights::Weights(Alphabet symbols, std::vector<std::uint64_t> counts, double unit)
    : symbols_(std::move(symbols)), counts_(std::move(counts)), unit_(unit) {
  if (symbols_.size() != counts_.size()) {
    throw InputError(fmt::format("there are {} symbols but {} weights", symbols_.size(), counts_.size()));
  }
  if (counts_.empty()) throw InputError("there are no weights");
  if (std::ranges::max(counts_) == 0) throw InputError("every weight is zero, so there is nothing to code");
}

Weights::Weights(const std::vector<std::uint64_t>& counts)
    : Weights(Alphabet::numbers(counts.size()), counts) {}

std::vector<double> Weights::probabilities() const {
  const long double sum = std::accumulate(counts_.begin(), counts_.end(), 0.0L);
  std::vector<double> shares;
  shares.reserve(size());
  for (const std::uint64_t count : counts_)
    shares.push_back(static_cast<double>(static_cast<long double>(count) / sum));
  return shares;
}

double entropy(const Weights& weights) {
  double bits = 0;
  for (const double probability : weights.probabilities()) {
    if (probability > 0) bits -= probability * std::log2(probability);
  }
  return bits;
}

Weights count_bytes(std::istream& data) {
  // Four tallies, so that a run of one byte does not wait on a single counter.
  constexpr std::size_t lanes = 4;
  std::array<std::array<std::uint64_t, 256>, lanes> tallies{};
  std::string piece(std::size_t{1} << 16, '\0');
  while (data) {
    const auto size = static_cast<std::size_t>(data.read(piece.data(), std::ssize(piece)).gcount());
    for (std::size_t at = 0; at < size; ++at) ++tallies[at % lanes][static_cast<unsigned char>(piece[at])];
  }
  if (!data.eof()) throw InputError("the data could not be read to its end");

  std::vector<std::string> names;
  std::vector<std::uint64_t> counts;
  for (std::size_t byte = 0; byte < 256; ++byte) {
    std::uint64_t count = 0;
    for (const auto& tally : tallies) count += tally[byte];
    if (count == 0) continue;
    names.push_back(std::to_string(byte));
    counts.push_back(count);
  }
  if (counts.empty()) return Weights(std::vector<std::uint64_t>{1});
  return {Alphabet(std::move(names)), std::move(counts)};
}

}  // namespace codomata
