#include <filesystem>

#include <fmt/format.h>

#include <codomata/codes/integer/chart.hpp>
#include <codomata/codes/integer/compare.hpp>
#include <codomata/codes/integer/list.hpp>
#include <codomata/core/files.hpp>

#include "commands/commands.hpp"
#include "core/src/strings.hpp"
#include "shell/code_argument.hpp"
#include "shell/report.hpp"
#include "shell/weights_argument.hpp"

namespace codomata::cli {
namespace {

constexpr std::string_view distribution_forms =
    "geometric:P, zipf:S[,N], uniform:N, uniform:A,B or poisson:MEAN";

IntegerSource load_integer_source(const Arguments& arguments, Report& report,
                                  std::vector<std::string>& notes) {
  if (arguments.has("--weights") && arguments.has("SOURCE"))
    throw InputError("give either SOURCE or --weights");
  if (const auto weights = given_weights(arguments)) {
    notes = weights->notes();
    return IntegerSource::from_weights(*weights);
  }
  const std::string source = arguments.path("SOURCE");
  if (auto named = IntegerSource::from_name(source)) return std::move(*named);
  if (std::error_code error;
      source.find(':') != std::string::npos && !std::filesystem::exists(source, error) && !error) {
    throw InputError(
        fmt::format("{} is neither a file nor one of {}", in_quotes(source), distribution_forms));
  }
  const Text text = read_text(source, arguments.limits());
  const IntegerList list = read_integers(text);
  if (auto hint = find_column_hint(text)) notes.push_back(std::move(*hint));
  report.put("count", list.values.size());
  report.put("title_rows", list.title_rows);
  report.row(
      "values",
      std::to_string(list.values.size()) +
          (list.title_rows == 0 ? "" : fmt::format(", below {} of text", counted(list.title_rows, "row"))));
  return IntegerSource::from_values(list.values);
}

// As `encode` takes it.
std::string code_with_options(const RankedCode& ranked) {
  std::string text = ranked.code.name();
  if (ranked.options.sign) text += fmt::format(" --signed {}", name_of(*ranked.options.sign));
  if (ranked.options.offset) text += fmt::format(" --offset {}", *ranked.options.offset);
  return text;
}

void report_ranking(Report& report, const IntegerSource& source, std::span<const RankedCode> ranking) {
  const auto bits = [](double value) {
    return value < 1e5 ? fmt::format("{:10.4f}", value) : fmt::format("{:10.3e}", value);
  };
  std::string text = fmt::format("{:>10}  {:>10}  code", "bits", "excess");
  std::vector<Json> objects;
  for (const RankedCode& ranked : ranking) {
    const double excess = ranked.average_length - source.entropy();
    text += fmt::format("\n{}  {}  {}", bits(ranked.average_length), bits(excess), code_with_options(ranked));
    objects.push_back(
        Json::object({{"code", ranked.code.name()},
                      {"signed", ranked.options.sign ? Json(name_of(*ranked.options.sign)) : Json()},
                      {"offset", ranked.options.offset},
                      {"average_length", ranked.average_length},
                      {"redundancy", excess}}));
  }
  report.put("ranking", objects);
  if (!ranking.empty()) report.paragraph(text);
}

// Codes that tie mostly have the same lengths, and would hide each other, so only named ones are kept.
std::vector<IntegerCode> codes_to_chart(const Arguments& arguments, std::span<const RankedCode> ranking) {
  const std::size_t most = arguments.has("--top") || arguments.has("--code") ? most_charted_codes : 4;
  std::vector<IntegerCode> codes;
  for (std::size_t at = 0; at < ranking.size() && codes.size() < most; ++at) {
    const bool is_tie = at > 0 && ranking[at].average_length - ranking[at - 1].average_length < 1e-5;
    if (!is_tie || arguments.has("--code")) codes.push_back(ranking[at].code);
  }
  return codes;
}

Exit run_compare(const Arguments& arguments) {
  const auto chart = arguments.text("--chart");
  if (chart && !lower_case(*chart).ends_with(".svg"))
    throw InputError("--chart writes SVG, so its file must end in .svg");
  if (arguments.number("--top") == 0U) throw InputError("--top must be at least 1");
  Report report;
  std::vector<std::string> notes;
  const IntegerSource source = load_integer_source(arguments, report, notes);
  const IntegerOptions options = integer_options(arguments);
  const Comparison comparison = compare(source, arguments.all("--code"), options, arguments.limits());

  report.row("range", source.is_endless() ? fmt::format("from {}", source.min_value())
                                          : fmt::format("{} to {}", source.min_value(), source.max_value()));
  report.put("entropy", source.entropy());
  report.row("entropy", fmt::format("{:.4f} bits a value", source.entropy()));
  const auto shown = std::span(comparison.ranking)
                         .first(std::min<std::uint64_t>(arguments.number("--top").value_or(UINT64_MAX),
                                                        comparison.ranking.size()));
  report_ranking(report, source, shown);
  report.put("unfit", comparison.unfit);
  if (!comparison.unfit.empty())
    report.paragraph(fmt::format("Not for these values: {}.", fmt::join(comparison.unfit, ", ")));
  if (source.min_value() > 0 && source.min_value() <= INT64_MAX && !arguments.has("--offset") &&
      !arguments.has("--signed")) {
    report.paragraph(
        fmt::format("The values start at {0}: with --offset -{0}, every code can use its first word.",
                    source.min_value()));
  }
  report.put("estimated", source.is_sampled());
  if (source.is_sampled()) {
    report.paragraph(fmt::format("The figures are estimates from a sample of the distribution{}.",
                                 source.is_endless() ? ", cut off at 64 bits" : ""));
  }
  report.close_with(notes);
  if (chart && !shown.empty()) {
    OutputFile out(*chart);
    write_length_chart(out.stream(), codes_to_chart(arguments, shown), source, options);
    out.commit();
  }
  report.print(arguments);
  return comparison.ranking.empty() ? Exit::no : Exit::yes;
}

}  // namespace

Command compare_command() {
  return {"compare",
          "Rank the integer codes on data or a distribution, each with its best parameters",
          {"compare geometric:0.95 --top 5", "compare gaps.txt",
           "compare zipf:1.5 --code gamma --code fibonacci --code zeta --chart lengths.svg"},
          {{"[SOURCE]", "", fmt::format("A file of integers, {}", distribution_forms)},
           {"--weights", "FILE", "Take integers and their weights instead"},
           decimal_mark_option(),
           {"--code", "NAME...", "Only this code, or the best of this family; may be repeated"},
           {"--top", "N", "Only the best N"},
           sign_option(),
           {"--offset", "N", "Add N to each value, or more where a code needs it"},
           {"--chart", "FILE", "Draw length against n for the best few, as SVG"},
           json_option()},
          run_compare};
}

}  // namespace codomata::cli
