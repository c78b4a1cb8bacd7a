// What an integer code's lengths imply, and which code suits some data, as values.
#pragma once

#include <codomata/codes/any_code.hpp>
#include <codomata/codes/integer/compare.hpp>
#include <codomata/core/fraction.hpp>
#include <codomata/core/report.hpp>

namespace codomata {

/// Probabilities are those of the source that the code suits best.
struct LengthsReport {
  struct Length {
    std::size_t length;
    Fraction words;      ///< how many have it
    double probability;  ///< of them all
  };
  struct Value {
    std::uint64_t value;
    std::uint64_t length;
    double probability;
    std::optional<double> ratio;  ///< of the length to log2(value)
  };

  std::vector<Length> lengths{};
  bool is_cut = false;  ///< whether `lengths` counts only the words before the cut
  std::vector<Value> values{};
  std::vector<std::string> notes{};
};

/// By default it counts 16 lengths. It costs length_distribution(), and throws InputError for any other kind
/// of code.
[[nodiscard]] LengthsReport lengths_report(const AnyCode& integer_code,
                                           std::optional<std::uint64_t> max_length = std::nullopt);

struct ComparisonOptions {
  std::vector<std::string> codes{};    ///< codes or families, as compare() takes them; by default all
  std::optional<std::uint64_t> top{};  ///< how many of the best to keep
  IntegerOptions integers{};
  Limits limits{};
};

struct ComparisonReport : Comparison {
  IntegerSource source;
  ComparisonOptions asked;
  std::optional<std::size_t> count{};  ///< of the values in a file
  std::size_t title_rows = 0;          ///< above them
  std::vector<std::string> notes{};
};

/// Each ranks the built-in codes, and costs compare().
[[nodiscard]] ComparisonReport comparison_report(const IntegerSource& source,
                                                 const ComparisonOptions& options = {});
[[nodiscard]] ComparisonReport comparison_report(const Weights& weights,
                                                 const ComparisonOptions& options = {});
/// `source` is a name for IntegerSource::from_name(), or a file for read_integers().
[[nodiscard]] ComparisonReport comparison_report(std::string_view source,
                                                 const ComparisonOptions& options = {});
template <std::ranges::forward_range Values>
  requires(std::integral<std::ranges::range_value_t<Values>> &&
           !std::convertible_to<Values, std::string_view>)
[[nodiscard]] ComparisonReport comparison_report(const Values& values,
                                                 const ComparisonOptions& options = {}) {
  const std::vector<IntegerValue> wide(std::ranges::begin(values), std::ranges::end(values));
  return comparison_report(IntegerSource::from_values(wide), options);
}

/// Length against n for the best few, as SVG. Throws InputError if no code fits.
[[nodiscard]] std::string length_chart(const ComparisonReport& report);

void write_report(ReportWriter& out, const LengthsReport& report);
void write_report(ReportWriter& out, const ComparisonReport& report);

}  // namespace codomata
