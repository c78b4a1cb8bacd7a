#include <fmt/core.h>

#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/integer/family.hpp>
#include <codomata/codes/integer/lengths.hpp>

#include "commands/commands.hpp"
#include "shell/report.hpp"

namespace codomata::cli {
namespace {

void report_length_classes(Report& report, const std::vector<LengthClass>& classes) {
  std::string text = fmt::format("{:>6}  {:>20}  {:>12}", "length", "words", "probability");
  std::vector<Json> objects;
  for (const auto& [length, count, probability] : classes) {
    text += fmt::format("\n{:>6}  {:>20}  {:>12.6g}", length, count, probability);
    objects.push_back(Json::object({{"length", length}, {"words", count}, {"probability", probability}}));
  }
  report.put("lengths", objects);
  report.paragraph(text);
}

void report_value_lengths(Report& report, const IntegerCode& code) {
  std::vector<std::uint64_t> values{0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 100, 1000};
  while (values.back() < UINT64_MAX / 1000) values.push_back(1000 * values.back());
  std::erase_if(values,
                [&](std::uint64_t value) { return value < code.min_value() || value >= code.max_value(); });
  values.push_back(code.max_value());
  std::string text =
      fmt::format("{:>20}  {:>20}  {:>12}  {:>15}", "n", "length", "probability", "length / log2 n");
  std::vector<Json> objects;
  for (const std::uint64_t value : values) {
    const auto ratio = length_ratio(code, value);
    const double probability = implied_probability(code, value);
    text += fmt::format("\n{:>20}  {:>20}  {:>12.6g}  {:>15}", value, code.length(value), probability,
                        ratio ? fmt::format("{:.4g}", *ratio) : "-");
    objects.push_back(Json::object(
        {{"value", value}, {"length", code.length(value)}, {"probability", probability}, {"ratio", ratio}}));
  }
  report.put("values", objects);
  report.paragraph(text);
}

Exit run_lengths(const Arguments& arguments) {
  const IntegerCode code = integer_code(arguments.text("CODE").value(), arguments.limits());
  const std::uint64_t longest = arguments.number("--max-length").value_or(code.length(code.min_value()) + 15);
  Report report;
  report_length_classes(report, length_distribution(code, longest, arguments.limits()));
  if (!code.code().uncut(arguments.limits())) report.mark_as_of(before_the_cut, {"lengths"});
  report_value_lengths(report, code);
  report.close_with(IntegerCodec(code).notes());
  report.print(arguments);
  return Exit::yes;
}

}  // namespace

Command lengths_command() {
  return {"lengths",
          "Show an integer code's lengths, and the probabilities that they imply",
          {"lengths fibonacci", "lengths zeta:3 --max-length 40 --json"},
          {{"CODE", "", "A built-in integer code"},
           {"--max-length", "L", "The longest words to count"},
           json_option()},
          run_lengths};
}

}  // namespace codomata::cli
