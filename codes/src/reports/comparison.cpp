#include <filesystem>
#include <sstream>

#include <fmt/format.h>

#include <codomata/codes/integer/chart.hpp>
#include <codomata/codes/integer/list.hpp>
#include <codomata/codes/integer/reports.hpp>
#include <codomata/core/detail/report_writer.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

void write_ranking(ReportWriter& out, const ComparisonReport& report) {
  const auto bits = [](double value) {
    return value < 1e5 ? fmt::format("{:10.4f}", value) : fmt::format("{:10.3e}", value);
  };
  std::string text = fmt::format("{:>10}  {:>10}  code", "bits", "excess");
  std::vector<Json> objects;
  for (const auto& [code, options, length] : report.ranking) {
    const double excess = length - report.source.entropy();
    text += fmt::format("\n{}  {}  {}", bits(length), bits(excess), code.name());
    if (options.sign) text += out.spelled(fmt::format(" `signed={}`", name_of(*options.sign)));
    if (options.offset) text += out.spelled(fmt::format(" `offset={}`", *options.offset));
    objects.push_back(Json::object({{"code", code.name()},
                                    {"signed", options.sign ? Json(name_of(*options.sign)) : Json()},
                                    {"offset", options.offset},
                                    {"average_length", length},
                                    {"redundancy", excess}}));
  }
  out.put("ranking", objects);
  if (!objects.empty()) out.paragraph(text);
}

}  // namespace

ComparisonReport comparison_report(const IntegerSource& source, const ComparisonOptions& options) {
  if (options.top == 0U) throw InputError("`top` must be at least 1");
  ComparisonReport report{compare(source, options.codes, options.integers, options.limits), source, options};
  while (options.top && report.ranking.size() > *options.top) report.ranking.pop_back();
  return report;
}

ComparisonReport comparison_report(const Weights& weights, const ComparisonOptions& options) {
  ComparisonReport report = comparison_report(IntegerSource::from_weights(weights), options);
  report.notes = weights.notes();
  return report;
}

ComparisonReport comparison_report(std::string_view source, const ComparisonOptions& options) {
  if (const auto named = IntegerSource::from_name(source)) return comparison_report(*named, options);
  if (std::error_code error;
      source.find(':') != std::string::npos && !std::filesystem::exists(source, error) && !error)
    throw InputError(
        in_quotes(source) +
        " is neither a file nor one of geometric:P, zipf:S[,N], uniform:N, uniform:A,B or poisson:MEAN");
  const Text text = read_text(std::string(source), options.limits);
  const IntegerList list = read_integers(text);
  ComparisonReport report = comparison_report(IntegerSource::from_values(list.values), options);
  report.count = list.values.size();
  report.title_rows = list.title_rows;
  if (auto hint = find_column_hint(text)) report.notes.push_back(std::move(*hint));
  return report;
}

// Codes that tie mostly have the same lengths, and would hide each other, so only named ones are kept.
std::string length_chart(const ComparisonReport& report) {
  const auto& ranking = report.ranking;
  const bool are_named = !report.asked.codes.empty();
  const std::size_t most = report.asked.top || are_named ? most_charted_codes : 4;
  std::vector<IntegerCode> codes;
  for (std::size_t at = 0; at < ranking.size() && codes.size() < most; ++at) {
    const bool is_tie = at > 0 && ranking[at].average_length - ranking[at - 1].average_length < 1e-5;
    if (!is_tie || are_named) codes.push_back(ranking[at].code);
  }
  std::ostringstream svg;
  write_length_chart(svg, codes, report.source, report.asked.integers);
  return std::move(svg).str();
}

void write_report(ReportWriter& out, const ComparisonReport& report) {
  const IntegerSource& source = report.source;
  if (report.count) {
    const std::string titles =
        report.title_rows == 0 ? "" : fmt::format(", below {} of text", counted(report.title_rows, "row"));
    out.figure("count", "values", report.count, std::to_string(*report.count) + titles);
    out.put("title_rows", report.title_rows);
  }
  out.row("range", source.is_endless() ? fmt::format("from {}", source.min_value())
                                       : fmt::format("{} to {}", source.min_value(), source.max_value()));
  out.figure("entropy", "entropy", source.entropy(), fmt::format("{:.4f} bits a value", source.entropy()));
  write_ranking(out, report);
  out.put("unfit", report.unfit);
  if (!report.unfit.empty())
    out.paragraph(fmt::format("Not for these values: {}.", fmt::join(report.unfit, ", ")));
  const IntegerOptions& mapping = report.asked.integers;
  if (source.min_value() > 0 && source.min_value() <= INT64_MAX && !mapping.offset && !mapping.sign)
    out.paragraph(out.spelled(
        fmt::format("The values start at {0}: with `offset=-{0}`, every code can use its first word.",
                    source.min_value())));
  out.put("estimated", source.is_sampled());
  if (source.is_sampled())
    out.paragraph(fmt::format("The figures are estimates from a sample of the distribution{}.",
                              source.is_endless() ? ", cut off at 64 bits" : ""));
  out.close_with(report.notes);
}

}  // namespace codomata
