#include <fmt/format.h>

#include <codomata/codes/statistics.hpp>
#include <codomata/codes/verdicts.hpp>
#include <codomata/core/strings.hpp>

#include "commands/commands.hpp"
#include "shell/code_argument.hpp"
#include "shell/report.hpp"

namespace codomata::cli {
namespace {

void report_ambiguity(Report& report, const std::optional<TwoParses>& witness) {
  std::string reason;
  if (witness) {
    reason = fmt::format("{} has two parses", abridged(witness->text));
    for (const Parse& parse : witness->parses) {
      reason += "\n  " + abridged(fmt::format("{}", fmt::join(parse.codewords, " ")));
      if (parse.symbols != parse.codewords)
        reason += "  =  " + abridged(fmt::format("{}", fmt::join(parse.symbols, " ")));
    }
  }
  report.verdict("uniquely_decodable", "uniquely decodable", !witness, reason);
  if (!witness) return report.put("witness", {});
  const Json parses = Json::array({witness->parses[0].symbols, witness->parses[1].symbols});
  report.put("witness", Json::object({{"text", witness->text}, {"parses", parses}}));
}

void report_nesting(Report& report, const std::string& key, std::string_view verb,
                    const std::optional<NestedWords>& pair) {
  std::string reason;
  if (pair && pair->part == pair->whole) reason = fmt::format("{} is a codeword twice", abridged(pair->part));
  if (pair && pair->part != pair->whole)
    reason = fmt::format("{} {} {}", abridged(pair->part), verb, abridged(pair->whole));
  report.verdict(key, key, !pair, reason);
  report.put(key + "_witness", pair ? Json::array({pair->part, pair->whole}) : Json());
}

void report_kraft_sum(Report& report, const Verdicts& verdicts) {
  report.put("kraft_sum", verdicts.kraft_sum);
  if (!verdicts.kraft_sum) return report.put("complete", {});
  report.verdict("complete", "complete", verdicts.is_complete());
  report.row("Kraft sum", abridged(*verdicts.kraft_sum));
}

void report_decoder(Report& report, const Code& code, const Verdicts& verdicts) {
  const bool has_delay = verdicts.is_uniquely_decodable() && verdicts.delay;
  report.put("deciphering_delay", has_delay ? Json(*verdicts.delay) : Json());
  report.put("decoder", verdicts.decoder ? Json(name_of(*verdicts.decoder)) : Json());
  const bool is_local = verdicts.window && *verdicts.window;
  const std::string unit = code.graph().block_length() > 1 ? "codeword" : "letter";
  report.put("local", verdicts.window ? Json(is_local) : Json());
  report.put("memory", is_local ? Json((*verdicts.window)->memory) : Json());
  report.put("anticipation", is_local ? Json((*verdicts.window)->anticipation) : Json());
  report.put("window_unit", unit);
  if (!verdicts.decoder) return;

  report.row("deciphering delay", has_delay
                                      ? counted(*verdicts.delay, "letter")
                                      : fmt::format("unbounded: the first codeword of {}({})* stays open",
                                                    abridged(verdicts.delay.witness().start),
                                                    abridged(verdicts.delay.witness().loop)));
  report.row("decoder", std::string(name_of(*verdicts.decoder)));
  if (is_local) {
    report.row("sliding window",
               fmt::format("memory {} and anticipation {}, in {}s", (*verdicts.window)->memory,
                           (*verdicts.window)->anticipation, unit));
  } else if (verdicts.window) {
    report.row("sliding window", "none: " + describe(code.graph(), verdicts.window->witness()));
  } else {
    report.row("sliding window", "not known within the limits on states and edges");
  }
}

void report_weights(Report& report, const Codec& codec, const Weights& weights, const Limits& limits) {
  const auto statistics =
      length_statistics(codec.rows_for(weights.symbols(), limits), weights, codec.channel().size());
  const auto add = [&](const std::string& key, const std::string& label, double value,
                       std::string_view unit) {
    report.put(key, value);
    report.row(label, fmt::format("{:.4f}{}", value, unit));
  };
  const std::string_view letters = codec.channel().size() == 2 ? " bits a symbol" : " letters a symbol";
  add("entropy", "entropy", statistics.entropy, " bits a symbol");
  add("average_length", "average length", statistics.average_length, letters);
  add("variance", "variance", statistics.variance, "");
  add("redundancy", "redundancy", statistics.redundancy, letters);
}

void report_rounds(Report& report, const Code& code, const Limits& limits) {
  if (!code.is_table()) {
    return report.paragraph(
        "The Sardinas-Patterson sets are listed only for a finite table. The verdict above is "
        "the same test on the pair graph.");
  }
  const auto rounds = sardinas_patterson_sets(code, limits);
  report.put("sardinas_patterson", rounds);
  std::string text = "Sardinas-Patterson: what is left over when one parse runs ahead of another\n";
  for (std::size_t round = 0; round < rounds.size(); ++round) {
    std::vector<std::string> words = rounds[round];
    if (!words.empty() && words[0].empty()) words[0] = "ε";
    text += fmt::format("  round {}: {{{}}}\n", round + 1, fmt::join(words, ", "));
  }
  const bool parses_meet = !rounds.back().empty() && rounds.back()[0].empty();
  report.paragraph(text + (parses_meet
                               ? "The empty word is left over, so two parses end together."
                               : "The last round brings nothing new, so no two parses end together."));
}

Exit run_check(const Arguments& arguments) {
  const Limits limits = arguments.limits();
  const auto codec = load_codec(arguments);
  const Code& code = codec->code();
  const Verdicts verdicts = check(code, limits);

  Report report;
  report_ambiguity(report, verdicts.ambiguity);
  report_nesting(report, "prefix", "begins", verdicts.prefix_pair);
  report_nesting(report, "suffix", "ends", verdicts.suffix_pair);
  report.verdict("bifix", "bifix", verdicts.is_bifix());
  report_kraft_sum(report, verdicts);
  report_decoder(report, code, verdicts);
  if (const auto path = arguments.text("--weights"))
    report_weights(report, *codec, read_weights(read_text(*path)), limits);
  if (arguments.has("--explain")) report_rounds(report, code, limits);
  report.put("notes", codec->notes());
  for (const std::string& note : codec->notes()) report.paragraph("Note: " + note);
  report.print(arguments);
  return verdicts.is_uniquely_decodable() ? Exit::yes : Exit::no;
}

}  // namespace

Command check_command() {
  return {"check",
          "Prove or refute that a code can be decoded, with witnesses",
          {"check 0,01,10 --explain", "check table.tsv --weights weights.tsv --json",
           "check 'regex:1*0[01][01]'"},
          code_parameters() +
              Parameters{{"--weights", "FILE", "Also give entropy, average length, variance and redundancy"},
                         {"--explain", "", "Print the Sardinas-Patterson sets round by round"},
                         json_option()},
          run_check};
}

}  // namespace codomata::cli
