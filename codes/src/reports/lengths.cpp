#include <utility>

#include <fmt/core.h>

#include <codomata/codes/integer/lengths.hpp>
#include <codomata/codes/integer/reports.hpp>
#include <codomata/core/detail/report_writer.hpp>

namespace codomata {

LengthsReport lengths_report(const AnyCode& integer_code, std::optional<std::uint64_t> max_length) {
  if (integer_code.integers() == nullptr) throw InputError("only an integer code has lengths by value");
  const IntegerCode& code = integer_code.integers()->integer_code();
  const Limits& limits = integer_code.limits();
  LengthsReport report{.is_cut = !code.code().uncut(limits), .notes = integer_code.codec().notes()};
  for (const LengthClass& words :
       length_distribution(code, max_length.value_or(code.length(code.min_value()) + 15), limits))
    report.lengths.push_back({words.length, Fraction::parse(words.count), words.probability});
  std::vector<std::uint64_t> values{0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 100, 1000};
  while (values.back() < UINT64_MAX / 1000) values.push_back(1000 * values.back());
  std::erase_if(values,
                [&](std::uint64_t value) { return value < code.min_value() || value >= code.max_value(); });
  values.push_back(code.max_value());
  for (const std::uint64_t value : values)
    report.values.push_back(
        {value, code.length(value), implied_probability(code, value), length_ratio(code, value)});
  return report;
}

void write_report(ReportWriter& out, const LengthsReport& report) {
  std::string text = fmt::format("{:>6}  {:>20}  {:>12}", "length", "words", "probability");
  std::vector<Json> objects;
  for (const auto& [length, words, probability] : report.lengths) {
    text += fmt::format("\n{:>6}  {:>20}  {:>12.6g}", length, words.to_string(), probability);
    objects.push_back(
        Json::object({{"length", length}, {"words", words.to_string()}, {"probability", probability}}));
  }
  out.put("lengths", std::exchange(objects, {}));
  out.paragraph(text);
  out.mark_as_of(report.is_cut ? before_the_cut : "", {"lengths"});

  text = fmt::format("{:>20}  {:>20}  {:>12}  {:>15}", "n", "length", "probability", "length / log2 n");
  for (const auto& [value, length, probability, ratio] : report.values) {
    text += fmt::format("\n{:>20}  {:>20}  {:>12.6g}  {:>15}", value, length, probability,
                        ratio ? fmt::format("{:.4g}", *ratio) : "-");
    objects.push_back(
        Json::object({{"value", value}, {"length", length}, {"probability", probability}, {"ratio", ratio}}));
  }
  out.put("values", objects);
  out.paragraph(text);
  out.close_with(report.notes);
}

}  // namespace codomata
