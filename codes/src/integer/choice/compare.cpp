#include <cmath>

#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/integer/compare.hpp>

#include "integer/path_search.hpp"
#include "integer/value_order.hpp"

namespace codomata {
namespace {

// The points of an endless source may lie past its range.
IntegerValue greatest_of(const IntegerSource& source) {
  return std::max(source.max_value(), source.points().back().value);
}

std::optional<RankedCode> measure_numbers(const IntegerCode& code, const SourceNumbers& numbers,
                                          const Limits& limits) {
  const IntegerSource& source = numbers.source;
  IntegerOptions options = numbers.options;
  // A signed format has its own zigzag, in which a value that is not negative has twice its number.
  const IntegerValue stride = code.is_signed() && !options.sign ? 2 : 1;
  if (code.is_signed() && (options.sign ? options.sign != SignMapping::zigzag : options.offset != 0))
    return std::nullopt;
  const IntegerValue shift =
      options.sign ? code.min_value() : std::max<IntegerValue>(code.min_value() - source.min_value(), 0);
  if (source.min_value() < 0 || stride * greatest_of(source) + shift > code.max_value()) return std::nullopt;
  if (options.offset) {
    if (*options.offset + shift > INT64_MAX) return std::nullopt;
    options.offset = static_cast<std::int64_t>(*options.offset + shift);
  }
  if (options.offset == 0) options.offset.reset();

  double average = numbers.sign_bits;
  PathFinder finder(PathSearch::of(code));
  for (const auto& [value, probability] : source.points()) {
    const auto length = finder.find_length(static_cast<std::uint64_t>(stride * value + shift), limits.states);
    if (!length) {
      limits.check(Limit::states, finder.moves(), "the search for a codeword");
      return std::nullopt;
    }
    average += probability * static_cast<double>(*length);
  }
  return RankedCode{code, options, average};
}

// A sign bit needs a prefix code, and halves its range.
bool takes_signs(const RankedCode& ranked, const SourceNumbers& numbers) {
  try {
    return ranked.options.sign != SignMapping::sign_bit || numbers.source.is_endless() ||
           IntegerCodec(ranked.code, ranked.options).max_value() >= numbers.source.max_value();
  } catch (const PropertyError&) {
    return false;
  }
}

// Lengths that differ only by rounding count as equal, and keep their order.
void sort_by_length(std::vector<RankedCode>& codes) {
  std::ranges::stable_sort(codes, {},
                           [](const RankedCode& ranked) { return std::round(ranked.average_length * 1e9); });
}

std::optional<RankedCode> best_for_numbers(const IntegerFamily& family, const SourceNumbers& numbers,
                                           const Limits& limits) {
  if (numbers.source.min_value() < 0 || greatest_of(numbers.source) > UINT64_MAX) return std::nullopt;
  constexpr std::size_t most_finalists = 3;
  std::vector<RankedCode> finalists;
  const auto enter = [&](const IntegerCode& code, const SourceNumbers& sample) {
    if (auto ranked = measure_numbers(code, sample, limits)) finalists.push_back(std::move(*ranked));
  };
  if (family.trials) {
    const SourceNumbers sample{numbers.source.coarse(), numbers.options, numbers.sign_bits};
    for (const std::string& text : family.trials(numbers.source)) enter(family.make(text, limits), sample);
    sort_by_length(finalists);
    if (sample.source.points().size() < numbers.source.points().size()) {
      const std::vector<RankedCode> rough = std::exchange(finalists, {});
      for (std::size_t at = 0; at < rough.size() && at < most_finalists; ++at) enter(rough[at].code, numbers);
      sort_by_length(finalists);
    }
  } else {
    enter(family.make(std::nullopt, limits), numbers);
  }
  if (finalists.empty() || !takes_signs(finalists[0], numbers)) return std::nullopt;
  return finalists[0];
}

}  // namespace

SourceNumbers numbers_of(const IntegerSource& source, IntegerOptions options) {
  if (options.sign && options.offset)
    throw InputError("signed values start at each code's first word, so they take no offset");
  if (!options.offset && source.min_value() < 0) options.sign = options.sign.value_or(SignMapping::zigzag);
  if (!options.sign) {
    const IntegerValue offset = std::min<IntegerValue>(
        std::max<IntegerValue>(options.offset.value_or(0), -source.min_value()), INT64_MAX);
    return {source.shifted(offset), {.offset = static_cast<std::int64_t>(offset)}};
  }
  SourceNumbers numbers{source.folded(*options.sign), options};
  for (const auto& [value, probability] : source.points()) {
    if (options.sign == SignMapping::sign_bit && value != 0) numbers.sign_bits += probability;
  }
  return numbers;
}

std::optional<RankedCode> measure(const IntegerCode& code, const IntegerSource& source,
                                  IntegerOptions options, const Limits& limits) {
  const SourceNumbers numbers = numbers_of(source, options);
  const auto ranked = measure_numbers(code, numbers, limits);
  return ranked && takes_signs(*ranked, numbers) ? ranked : std::nullopt;
}

std::optional<RankedCode> best_of_family(const IntegerFamily& family, const IntegerSource& source,
                                         IntegerOptions options, const Limits& limits) {
  return best_for_numbers(family, numbers_of(source, options), limits);
}

Comparison compare(const IntegerSource& source, std::span<const std::string> names, IntegerOptions options,
                   const Limits& limits) {
  const SourceNumbers numbers = numbers_of(source, options);
  const std::span<const IntegerFamily> families = integer_families();
  Comparison comparison;
  const auto record = [&](const std::string& name, std::optional<RankedCode> ranked) {
    ranked ? comparison.ranking.push_back(std::move(*ranked)) : comparison.unfit.push_back(name);
  };
  for (const IntegerFamily& family : names.empty() ? families : families.first(0)) {
    record(family.name, best_for_numbers(family, numbers, limits));
  }
  for (const std::string& name : names) {
    const auto family = std::ranges::find(families, name, &IntegerFamily::name);
    record(name, family != families.end() ? best_for_numbers(*family, numbers, limits)
                                          : measure(integer_code(name, limits), source, options, limits));
  }
  sort_by_length(comparison.ranking);
  return comparison;
}

}  // namespace codomata
