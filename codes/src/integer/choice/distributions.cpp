// A named distribution becomes points. Where it is wide, one point stands for an interval of values over
// which the probability hardly changes.
#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <map>
#include <random>

#include <fmt/core.h>

#include <codomata/codes/integer/source.hpp>
#include <codomata/core/detail/random.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

struct Distribution {
  IntegerValue first = 0;
  IntegerValue last = 0;  // of the values that carry any weight to speak of
  std::optional<IntegerValue> endless_from{};
  std::function<double(double)> log_weight;  // of first + the argument
};

double real_parameter(std::string_view text, std::string_view name, double above, double below) {
  if (const auto value = to_real(text); value > above && value < below) return *value;
  throw InputError(
      fmt::format("{} must be a number between {} and {}, not {}", name, above, below, in_quotes(text)));
}

IntegerValue integer_parameter(std::string_view text, std::string_view name, IntegerValue least) {
  const auto value = to_integer(text);
  if (value && *value >= least && *value <= UINT64_MAX) return *value;
  throw InputError(
      fmt::format("{} must be an integer from {} to 2^64 - 1, not {}", name, least, in_quotes(text)));
}

Distribution geometric_distribution(std::span<const std::string_view> fields) {
  if (fields.size() != 1) throw InputError("write geometric:P");
  const double slope = std::log(real_parameter(fields[0], "P of geometric:P", 0, 1));
  return {0, static_cast<IntegerValue>(-40 / slope), 0, [=](double n) { return slope * n; }};
}

Distribution zipf_distribution(std::span<const std::string_view> fields) {
  if (fields.empty() || fields.size() > 2) throw InputError("write zipf:S or zipf:S,N");
  const bool is_endless = fields.size() == 1;
  const double power = is_endless ? real_parameter(fields[0], "without N, S of zipf:S", 1, 100)
                                  : real_parameter(fields[0], "S of zipf:S,N", 0, 100);
  return {1, is_endless ? INT64_MAX : integer_parameter(fields[1], "N of zipf:S,N", 1),
          is_endless ? std::optional<IntegerValue>(1) : std::nullopt,
          [=](double n) { return -power * std::log1p(n); }};
}

Distribution uniform_distribution(std::span<const std::string_view> fields) {
  const auto flat = [](double /*n*/) { return 0.0; };
  if (fields.size() == 1) return {0, integer_parameter(fields[0], "N of uniform:N", 1) - 1, {}, flat};
  if (fields.size() != 2) throw InputError("write uniform:N or uniform:A,B");
  const IntegerValue first = integer_parameter(fields[0], "A of uniform:A,B", INT64_MIN);
  return {first, integer_parameter(fields[1], "B of uniform:A,B", first), {}, flat};
}

Distribution poisson_distribution(std::span<const std::string_view> fields) {
  if (fields.size() != 1) throw InputError("write poisson:MEAN");
  const double mean = real_parameter(fields[0], "MEAN of poisson:MEAN", 0, 1e10);
  const double spread = 10 * std::sqrt(mean) + 20;
  const double first = std::floor(std::max(mean - spread, 0.0));
  return {static_cast<IntegerValue>(first), static_cast<IntegerValue>(mean + spread), 0,
          [=](double n) { return (first + n) * std::log(mean) - mean - std::lgamma(first + n + 1); }};
}

// A power of two that divides `value`, so that no interval spans a place where lengths tend to change.
IntegerValue interval_at(const Distribution& distribution, IntegerValue value) {
  const IntegerValue widest =
      std::min({(value - distribution.first) / 256, (distribution.last - distribution.first) / 8192,
                distribution.last - value + 1});
  auto width = IntegerValue{std::bit_floor(static_cast<std::uint64_t>(widest) | 1)};
  while (value % width != 0) width /= 2;
  return width;
}

}  // namespace

std::optional<IntegerSource> IntegerSource::from_name(std::string_view definition) {
  using Maker = Distribution (*)(std::span<const std::string_view>);
  const std::map<std::string_view, Maker> makers{{"geometric", geometric_distribution},
                                                 {"zipf", zipf_distribution},
                                                 {"uniform", uniform_distribution},
                                                 {"poisson", poisson_distribution}};
  const std::string_view name = definition.substr(0, definition.find(':'));
  if (!makers.contains(name)) return std::nullopt;
  const Distribution distribution = makers.at(name)(
      name == definition ? std::vector<std::string_view>() : split(definition.substr(name.size() + 1), ','));

  std::vector<Point> points;
  Random<std::mt19937_64> random;  // another engine would change the released figures
  double total = 0;
  double inner_entropy = 0;  // what is left to say of a value once its interval is known
  for (IntegerValue value = distribution.first; value <= distribution.last;) {
    const IntegerValue width = interval_at(distribution, value);
    const auto size = static_cast<double>(width);
    const double weight =
        size *
        std::exp(distribution.log_weight(static_cast<double>(value - distribution.first) + (size - 1) / 2));
    points.push_back({value + random.below(static_cast<std::uint64_t>(width)), weight});
    total += weight;
    inner_entropy += weight * std::log2(size);
    value += width;
  }
  IntegerSource source(std::move(points));
  source.entropy_ += inner_entropy / total;
  source.is_sampled_ = inner_entropy > 0;
  source.is_endless_ = distribution.endless_from.has_value();
  source.min_value_ = distribution.endless_from.value_or(distribution.first);
  source.max_value_ = source.is_endless_ ? UINT64_MAX - 1 : distribution.last;
  return source;
}

}  // namespace codomata
