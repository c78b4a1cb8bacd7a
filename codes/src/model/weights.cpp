#include <algorithm>
#include <array>
#include <cmath>
#include <istream>
#include <numeric>

#include <fmt/core.h>

#include <codomata/codes/make_code.hpp>
#include <codomata/codes/weights.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>

#include "formats/weight_figure.hpp"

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
  return mapped(counts_,
                [&](auto count) { return static_cast<double>(static_cast<long double>(count) / sum); });
}

double entropy(const Weights& weights) {
  double bits = 0;
  for (const double probability : weights.probabilities()) {
    if (probability > 0) bits -= probability * std::log2(probability);
  }
  return bits;
}

namespace {

class ByteTally {
 public:
  void add(std::span<const std::uint8_t> bytes) {
    for (std::size_t at = 0; at < bytes.size(); ++at) ++lanes_[at % lanes_.size()][bytes[at]];
  }

  [[nodiscard]] Weights weights() const {
    std::vector<std::string> names;
    std::vector<std::uint64_t> counts;
    for (std::size_t byte = 0; byte < 256; ++byte) {
      std::uint64_t count = 0;
      for (const auto& lane : lanes_) count += lane[byte];
      if (count == 0) continue;
      names.push_back(std::to_string(byte));
      counts.push_back(count);
    }
    if (counts.empty()) return Weights(std::vector<std::uint64_t>{1});
    return {Alphabet(std::move(names)), std::move(counts)};
  }

 private:
  // Several, so that a run of one byte does not wait on one counter.
  std::array<std::array<std::uint64_t, 256>, 4> lanes_{};
};

}  // namespace

Weights count_bytes(std::istream& data) {
  ByteTally tally;
  for (std::string chunk(std::size_t{1} << 16, '\0'); data;) {
    const auto size = static_cast<std::size_t>(data.read(chunk.data(), std::ssize(chunk)).gcount());
    tally.add(BitSpan(chunk).bytes().first(size));
  }
  if (!data.eof()) throw InputError("the data could not be read to its end");
  return tally.weights();
}

Weights byte_weights(std::span<const std::uint8_t> bytes) {
  ByteTally tally;
  tally.add(bytes);
  return tally.weights();
}

Weights weights_of_figures(std::vector<std::string> symbols, const std::vector<std::string>& figures) {
  std::vector<WeightFigure> parsed;
  for (const std::string& text : figures) {
    const auto figure = parse_weight_figure(text);
    if (!figure)
      throw InputError(fmt::format("the weight {} is negative or not a finite number", in_quotes(text)));
    parsed.push_back(*figure);
  }
  ScaledWeights scaled = scale_to_counts(parsed);
  return {Alphabet(std::move(symbols)), std::move(scaled.counts), scaled.unit};
}

}  // namespace codomata
