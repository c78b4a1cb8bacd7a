#include <bit>
#include <cmath>
#include <limits>

#include <codomata/codes/integer/fitting.hpp>
#include <codomata/codes/integer/graph.hpp>

namespace codomata {
namespace {

constexpr unsigned most_buckets = 64;
// Of two fits that are as good as equal, this prefers the simpler.
constexpr double negligible_bits = 1e-6;

// The probability of the values from any one on.
class TailMass {
 public:
  explicit TailMass(const IntegerSource& source) : points_(source.points()), tails_(points_.size() + 1) {
    for (std::size_t at = points_.size(); at-- > 0;) tails_[at] = tails_[at + 1] + points_[at].probability;
  }

  [[nodiscard]] double from(WideNumber first) const {
    const auto is_below = [&](const IntegerSource::Point& point) {
      return static_cast<WideNumber>(point.value) < first;
    };
    return tails_[std::ranges::partition_point(points_, is_below) - points_.begin()];
  }

 private:
  std::span<const IntegerSource::Point> points_;
  std::vector<double> tails_;
};

unsigned digits_of(WideNumber value) {
  return static_cast<unsigned>(64 - std::countl_zero(static_cast<std::uint64_t>(value)));
}

double golomb_cost(const IntegerSource& source, std::uint64_t modulus) {
  const unsigned width = digits_of(modulus - 1);
  const WideNumber shorts = power_of_two(width) - modulus;
  double cost = 0;
  for (const auto& [wide, probability] : source.points()) {
    const auto value = static_cast<std::uint64_t>(wide);
    const std::uint64_t quotient = value / modulus;
    cost += probability * (static_cast<double>(quotient) + width + (value % modulus < shorts ? 0 : 1));
  }
  return cost;
}

// It tries each M up to 2048, and then steps of 1 in 1024.
std::uint64_t scanned_modulus(const IntegerSource& source, double mean) {
  const auto largest = static_cast<std::uint64_t>(std::min(2 * mean + 2, 0x1p63));
  std::uint64_t best = 1;
  double least = golomb_cost(source, best);
  // A remainder alone costs log M bits, and the quotient mean / M - 1, so most M need no look.
  const double ceiling = golomb_cost(source, largest / 2);
  for (std::uint64_t modulus = 2; modulus <= largest; modulus += std::bit_floor(modulus / 1024 | 1)) {
    if (mean / static_cast<double>(modulus) + digits_of(modulus) - 1 >
        std::min(least, ceiling) + negligible_bits)
      continue;
    const double cost = golomb_cost(source, modulus);
    if (cost < least * (1 - 1e-12)) std::tie(best, least) = std::pair(modulus, cost);
  }
  return best;
}

// The least M with p^M + p^(M+1) <= 1, for the geometric source of that mean.
std::uint64_t geometric_modulus(double mean) {
  if (mean < 1) return 1;
  const double modulus = std::ceil(std::log1p(mean / (mean + 1)) / std::log1p(1 / mean));
  return static_cast<std::uint64_t>(std::min(modulus, 0x1p63));
}

// Some first buckets of a start/stop code. Its cost counts the field of the last for all later values too.
struct Beginning {
  WideNumber next_value = 0;
  double cost = 0;
  std::vector<unsigned> widths{};
};

// A beginning is of no use if another covers more for less. Of a long list, it keeps an even spread.
void keep_useful(std::vector<Beginning>& all) {
  constexpr std::size_t most_kept = 1024;
  std::ranges::sort(all, [](const Beginning& first, const Beginning& second) {
    return first.next_value != second.next_value ? first.next_value > second.next_value
                                                 : first.cost < second.cost;
  });
  std::vector<Beginning> useful;
  for (Beginning& beginning : all) {
    if (useful.empty() || beginning.cost < useful.back().cost) useful.push_back(std::move(beginning));
  }
  all.clear();
  const std::size_t stride = (useful.size() + most_kept - 1) / most_kept;
  for (std::size_t at = 0; at < useful.size(); at += stride)
    all.push_back(std::move(useful[useful.size() - 1 - at]));
}

// Where a bucket may start or end: anywhere among the small values, at eight places in each later
// octave, and around some of the points.
std::vector<WideNumber> bucket_borders(const IntegerSource& source) {
  const WideNumber past = static_cast<WideNumber>(source.max_value()) + 1;
  std::vector<WideNumber> borders{past};
  for (WideNumber next = 0; next < past; next += next < 1024 ? 1 : power_of_two(digits_of(next) - 4))
    borders.push_back(next);
  const std::span<const IntegerSource::Point> points = source.points();
  for (std::size_t at = 0; at < points.size(); at += 1 + points.size() / 128) {
    const auto value = static_cast<WideNumber>(points[at].value);
    if (value < past) borders.insert(borders.end(), {value, value + 1});
  }
  std::ranges::sort(borders);
  borders.erase(std::unique(borders.begin(), borders.end()), borders.end());
  return borders;
}

}  // namespace

std::uint64_t best_golomb_modulus(const IntegerSource& source) {
  double mean = 0;
  for (const auto& [value, probability] : source.points()) mean += probability * static_cast<double>(value);
  const std::uint64_t scanned = scanned_modulus(source.coarse(), mean);
  const std::uint64_t geometric = geometric_modulus(mean);
  // Near the best M the cost is so flat that the noise of a sample would decide.
  const double noise = source.is_sampled() ? 0.01 : -1e-12;
  return golomb_cost(source, geometric) < golomb_cost(source, scanned) + noise ? geometric : scanned;
}

StartStepStop best_start_step_stop(const IntegerSource& source) {
  const TailMass tail(source);
  const auto greatest = static_cast<WideNumber>(source.max_value());
  StartStepStop best;
  double least = std::numeric_limits<double>::infinity();
  const auto consider = [&](StartStepStop code, double cost) {
    if (cost < least - negligible_bits) std::tie(best, least) = std::pair(code, cost);
  };
  for (unsigned start = 0; start <= digits_of(greatest); ++start) {
    if (start < 64) consider({start, 0}, golomb_cost(source, std::uint64_t{1} << start));
    for (unsigned step = 1; step <= 16; ++step) {
      double cost = start;
      unsigned width = start;
      for (WideNumber first = 0; first + power_of_two(width) <= greatest; width += step) {
        cost += tail.from(first);
        first += power_of_two(width);
        cost += step * tail.from(first);
      }
      if (width > 0) consider({start, step, source.is_endless() ? std::nullopt : std::optional(width)}, cost);
    }
  }
  return best;
}

std::vector<unsigned> best_start_stop(const IntegerSource& source) {
  const TailMass tail(source);
  const auto greatest = static_cast<WideNumber>(source.max_value());
  Beginning best{.cost = std::numeric_limits<double>::infinity()};
  std::vector<Beginning> open(1);
  for (unsigned width = 0; width <= 64 && !open.empty(); ++width) {
    for (std::vector<Beginning> fresh = open; !fresh.empty(); keep_useful(fresh)) {
      for (Beginning& beginning : fresh) {
        const double left = tail.from(beginning.next_value);
        const unsigned last =
            std::max({width, digits_of(greatest - beginning.next_value), beginning.widths.empty() ? 1U : 0U});
        if (const double cost = beginning.cost + left * (last - width); cost < best.cost) {
          best = {0, cost, beginning.widths};
          best.widths.push_back(last);
        }
        beginning.next_value += power_of_two(width);
        beginning.cost += left + negligible_bits;
        beginning.widths.push_back(width);
      }
      std::erase_if(fresh, [&](const Beginning& beginning) {
        return beginning.next_value > greatest || beginning.cost >= best.cost ||
               beginning.widths.size() == most_buckets;
      });
      open.insert(open.end(), fresh.begin(), fresh.end());
    }
    for (Beginning& beginning : open) beginning.cost += tail.from(beginning.next_value);
    std::erase_if(open, [&](const Beginning& beginning) { return beginning.cost >= best.cost; });
    keep_useful(open);
  }
  for (std::size_t at = best.widths.size() - 1; at > 0; --at) best.widths[at] -= best.widths[at - 1];
  return best.widths;
}

// Each bucket costs one bit of the prefix for all values from its first on, so the choices after a
// border do not depend on those before it.
std::vector<std::uint64_t> best_buckets(const IntegerSource& source) {
  const TailMass tail(source);
  const std::vector<WideNumber> borders = bucket_borders(source);
  std::vector<double> tails(borders.size());
  std::vector<double> costs(borders.size());
  std::vector<std::size_t> ends(borders.size());
  for (std::size_t first = borders.size() - 1; first-- > 0;) {
    tails[first] = tail.from(borders[first]);
    costs[first] = std::numeric_limits<double>::infinity();
    for (std::size_t past = first + 1; past < borders.size(); ++past) {
      const WideNumber size = borders[past] - borders[first];
      if (size == beyond_64_bits) break;
      const unsigned width = digits_of(size) - 1;
      double cost = tails[first] + negligible_bits + width * (tails[first] - tails[past]) + costs[past];
      if (cost >= costs[first]) continue;
      cost += tail.from(borders[first] + power_of_two(width + 1) - size) - tails[past];  // the long words
      if (cost < costs[first]) std::tie(costs[first], ends[first]) = std::pair(cost, past);
    }
  }
  std::vector<std::uint64_t> sizes;
  for (std::size_t first = 0; first + 1 < borders.size(); first = ends[first])
    sizes.push_back(static_cast<std::uint64_t>(borders[ends[first]] - borders[first]));
  return sizes;
}

}  // namespace codomata
