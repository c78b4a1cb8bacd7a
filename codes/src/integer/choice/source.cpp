#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <codomata/codes/integer/source.hpp>
#include <codomata/core/detail/strings.hpp>

#include "integer/value_order.hpp"

namespace codomata {
namespace {

IntegerValue leading_digits(IntegerValue value) {
  unsigned dropped = 0;
  while (value >> dropped >= 128) ++dropped;
  return value >> dropped << dropped;
}

}  // namespace

IntegerSource::IntegerSource(std::vector<Point> points) {
  std::ranges::sort(points,
                    [](const Point& first, const Point& second) { return first.value < second.value; });
  double total = 0;
  for (const Point& point : points) {
    if (!std::isfinite(point.probability) || point.probability < 0)
      throw InputError("a weight is negative or not finite");
    if (point.probability == 0) continue;
    if (points_.empty() || points_.back().value != point.value) points_.push_back({point.value, 0});
    points_.back().probability += point.probability;
    total += point.probability;
  }
  if (points_.empty()) throw InputError("there are no integers");
  for (Point& point : points_) {
    point.probability /= total;
    if (point.probability > 0) entropy_ -= point.probability * std::log2(point.probability);
  }
  min_value_ = points_.front().value;
  max_value_ = points_.back().value;
}

IntegerSource IntegerSource::from_values(std::span<const IntegerValue> values) {
  return IntegerSource(mapped(values, [](IntegerValue value) { return Point{value, 1}; }));
}

IntegerSource IntegerSource::from_weights(const Weights& weights) {
  std::vector<Point> points;
  for (Letter symbol = 0; symbol < weights.size(); ++symbol) {
    const std::string& name = weights.symbols().name(symbol);
    const auto value = to_integer(name);
    if (!value || *value < INT64_MIN || *value > UINT64_MAX) {
      throw InputError(
          fmt::format("the symbol {} is not an integer from -2^63 to 2^64 - 1", in_quotes(name)));
    }
    points.push_back({*value, static_cast<double>(weights.counts()[symbol])});
  }
  return IntegerSource(std::move(points));
}

IntegerSource IntegerSource::folded(SignMapping mapping) const {
  IntegerSource places = *this;
  for (Point& point : places.points_) point.value = place_of(point.value, mapping);
  places.points_ = IntegerSource(places.points_).points_;
  places.min_value_ = place_of(std::clamp<IntegerValue>(0, min_value_, max_value_), mapping);
  places.max_value_ =
      is_endless_ ? max_value_ : std::max(place_of(min_value_, mapping), place_of(max_value_, mapping));
  return places;
}

IntegerSource IntegerSource::shifted(IntegerValue offset) const {
  IntegerSource moved = *this;
  for (Point& point : moved.points_) point.value += offset;
  moved.min_value_ += offset;
  if (!is_endless_) moved.max_value_ += offset;
  return moved;
}

// A group is represented by its median.
IntegerSource IntegerSource::coarse() const {
  constexpr std::size_t most_points = 4000;
  IntegerSource sample = *this;
  if (points_.size() <= most_points) return sample;
  sample.points_.clear();
  sample.is_sampled_ = true;
  for (auto first = points_.begin(); first != points_.end();) {
    const IntegerValue group = leading_digits(first->value);
    double mass = 0;
    auto past = first;
    for (; past != points_.end() && leading_digits(past->value) == group; ++past) mass += past->probability;
    for (double below = first->probability; 2 * below < mass && first + 1 != past;)
      below += (++first)->probability;
    sample.points_.push_back({first->value, mass});
    first = past;
  }
  return sample;
}

}  // namespace codomata
