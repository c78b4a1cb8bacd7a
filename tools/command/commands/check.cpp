#include <fmt/format.h>

#include <codomata/automata/determinize.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/codes/circular.hpp>
#include <codomata/codes/statistics.hpp>
#include <codomata/codes/verdicts.hpp>
#include <codomata/constrained/load_constraint.hpp>

#include "commands/commands.hpp"
#include "core/src/strings.hpp"
#include "shell/att_arguments.hpp"
#include "shell/channel_report.hpp"
#include "shell/code_argument.hpp"
#include "shell/report.hpp"
#include "shell/weights_argument.hpp"

namespace codomata::cli {
namespace {

std::string words_or_epsilon(const std::vector<std::string>& words) {
  return words.empty() ? "ε" : abridged(fmt::format("{}", fmt::join(words, " ")));
}

void report_ambiguity(Report& report, const std::optional<TwoParses>& witness) {
  std::string reason;
  if (witness) {
    reason = fmt::format("{} has two parses", witness->text.empty() ? "ε" : abridged(witness->text));
    for (const Parse& parse : witness->parses) {
      reason += "\n  " + words_or_epsilon(parse.codewords);
      if (parse.symbols != parse.codewords) reason += "  =  " + words_or_epsilon(parse.symbols);
    }
  }
  report.verdict("uniquely_decodable", "uniquely decodable", !witness, reason);
  if (!witness) return report.put("witness", {});
  const Json parses = Json::array({witness->parses[0].symbols, witness->parses[1].symbols});
  report.put("witness", Json::object({{"text", witness->text}, {"parses", parses}}));
}

void report_nesting(Report& report, const std::string& key, std::string_view verb, std::string_view sharers,
                    const std::optional<NestedWords>& pair) {
  std::string reason;
  if (pair && pair->part == pair->whole)
    reason = fmt::format("two {} have the codeword {}", sharers, abridged(pair->part));
  if (pair && pair->part != pair->whole)
    reason = fmt::format("{} {} {}", abridged(pair->part), verb, abridged(pair->whole));
  report.verdict(key, key, !pair, reason);
  report.put(key + "_witness", pair ? Json::array({pair->part, pair->whole}) : Json());
}

// The Kraft sum, and so completeness, depends on the alphabet. Bits go without saying.
void report_letters(Report& report, const Alphabet& channel, const Arguments& arguments) {
  report.put("alphabet", std::vector(channel.names().begin(), channel.names().end()));
  if (channel == Alphabet::binary() || arguments.has("--alphabet")) return;
  report.row("letters", abridged(fmt::format("{}", fmt::join(channel.names(), " "))) +
                            "  (inferred; --alphabet names others)");
}

void report_kraft_sum(Report& report, const Verdicts& verdicts, bool is_cut) {
  report.put("kraft_sum", verdicts.kraft_sum);
  if (!verdicts.kraft_sum) return report.put("complete", {});
  if (is_cut && verdicts.is_uniquely_decodable()) {
    report.leave_open("complete", {"complete"}, only_of_the_cut);
  } else {
    report.verdict("complete", "complete", verdicts.is_complete());
  }
  report.row("Kraft sum", abridged(*verdicts.kraft_sum));
  if (is_cut) report.mark_as_of(before_the_cut, {"kraft_sum"});
}

void report_window(Report& report, const Code& code, const Verdicts& verdicts) {
  const std::string unit = code.graph().block_length() > 1 ? "codeword" : "letter";
  report.put("window_unit", unit);
  const auto& window = verdicts.window;
  if (!window && verdicts.decoder) {
    return report.leave_open(
        "sliding window", {"local", "memory", "anticipation"},
        code.is_cut() ? only_of_the_cut : "not known within the limits on states and edges");
  }
  const bool is_local = window && *window;
  report.put("local", window ? Json(is_local) : Json());
  report.put("memory", is_local ? Json((*window)->memory) : Json());
  report.put("anticipation", is_local ? Json((*window)->anticipation) : Json());
  if (!window) return;
  report.row("sliding window", is_local ? fmt::format("memory {} and anticipation {}, in {}s",
                                                      (*window)->memory, (*window)->anticipation, unit)
                                        : "none: " + describe(code.graph(), window->witness()));
}

void report_decoder(Report& report, const Verdicts& verdicts, bool is_cut) {
  const bool has_delay = verdicts.is_uniquely_decodable() && verdicts.delay;
  report.put("deciphering_delay", has_delay ? Json(*verdicts.delay) : Json());
  report.put("decoder", verdicts.decoder ? Json(name_of(*verdicts.decoder)) : Json());
  if (!verdicts.decoder) return;
  report.row("deciphering delay", has_delay
                                      ? counted(*verdicts.delay, "letter")
                                      : fmt::format("unbounded: the first codeword of {}({})* stays open",
                                                    abridged(verdicts.delay.witness().start),
                                                    abridged(verdicts.delay.witness().loop)));
  if (is_cut && has_delay) report.mark_as_of(before_the_cut, {"deciphering_delay"});
  report.row("decoder", std::string(name_of(*verdicts.decoder)));
  if (is_cut) report.mark_as_of(before_the_cut, {"decoder"});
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
    report.put("sardinas_patterson", {});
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

void report_circularity(Report& report, const Code& code, const Verdicts& verdicts, const Limits& limits) {
  if (verdicts.ambiguity) {
    report.verdict("circular", "circular", false, "it is not uniquely decodable");
    return report.put("circular_witness", {});
  }
  const auto rotation = find_rotation(code, limits);
  std::string reason;
  if (rotation) {
    const auto& [head, tail] = *rotation;
    reason = fmt::format(
        "around a circle, {} has a second parse\n  it starts after {}, inside a codeword, and reads {}",
        abridged(head + tail), abridged(head), abridged(tail + head));
  }
  report.verdict("circular", "circular", !rotation, reason);
  if (code.is_cut() && !rotation) report.mark_as_of(before_the_cut, {"circular"});
  report.put("circular_witness", rotation ? Json::array({rotation->first, rotation->second}) : Json());
}

void report_sequential_decoder(Report& report, const Code& code, const Verdicts& verdicts,
                               const Limits& limits) {
  if (!verdicts.decoder || verdicts.decoder == DecoderKind::covering) return report.put("decoder_states", {});
  const std::uint32_t states = minimize(*determinize(code.decoder_graph(), limits)).state_count();
  report.put("decoder_states", states);
  report.row("decoder states", std::to_string(states));
}

// Returns whether the code is uniquely decodable.
bool report_code(Report& report, const Codec& codec, const std::optional<Weights>& weights,
                 const Arguments& arguments, bool is_encoder) {
  const Limits limits = arguments.limits();
  if (!codec.code().root())
    arguments.refuse({"--circular"}, "needs one set of codewords, but this code has state");
  const Verdicts verdicts = check(codec.code(), limits);
  const Code code = codec.code().uncut(limits).value_or(codec.code());
  const auto mark_yes = [&](bool is_yes, const std::string& key) {
    if (is_yes && code.is_cut()) report.mark_as_of(before_the_cut, {key});
  };
  report_ambiguity(report, verdicts.ambiguity);
  mark_yes(verdicts.is_uniquely_decodable(), "uniquely_decodable");
  if (!is_encoder || arguments.has("--json")) {
    report_nesting(report, "prefix", "begins", code.root() ? "symbols" : "edges out of one state",
                   verdicts.prefix_pair);
    mark_yes(verdicts.is_prefix(), "prefix");
    report_nesting(report, "suffix", "ends", code.root() ? "symbols" : "edges into one state",
                   verdicts.suffix_pair);
    mark_yes(verdicts.is_suffix(), "suffix");
    report.verdict("bifix", "bifix", verdicts.is_bifix());
    mark_yes(verdicts.is_bifix(), "bifix");
    report_kraft_sum(report, verdicts, code.is_cut());
    report_letters(report, code.channel(), arguments);
  }
  if (arguments.has("--circular")) report_circularity(report, code, verdicts, limits);
  report_decoder(report, verdicts, code.is_cut());
  report_window(report, code, verdicts);
  if (arguments.has("--source")) report_sequential_decoder(report, code, verdicts, limits);
  if (weights) report_weights(report, codec, *weights, limits);
  if (arguments.has("--explain")) report_rounds(report, code, limits);
  return verdicts.is_uniquely_decodable();
}

// Its graph is not that of its codewords, so only what the counts prove is known.
void report_enumerative_code(Report& report, const Arguments& arguments) {
  arguments.refuse({"--circular", "--weights", "--explain"},
                   "needs a list of codewords, and an enumerative encoder has none");
  report.verdict("uniquely_decodable", "uniquely decodable", true);
  report.put("prefix", true);
  report.put("deciphering_delay", 0);
  report.put("decoder", name_of(DecoderKind::prefix));
  for (const std::string key : {"alphabet", "witness", "prefix_witness", "suffix", "suffix_witness", "bifix",
                                "complete", "kraft_sum", "local", "memory", "anticipation", "window_unit"})
    report.put(key, {});
}

// The one that was asked for, or else the one that an encoder's file claims.
std::optional<Constraint> constraint_to_check(const Arguments& arguments, const Codec& codec,
                                              const EncoderCodec* encoder) {
  if (const auto asked = arguments.text("--constraint"))
    return load_constraint_for(codec.channel(), *asked, att_options(arguments), arguments.limits());
  try {
    return encoder != nullptr ? encoder->claimed_constraint(att_options(arguments)) : std::nullopt;
  } catch (const InputError& error) {
    throw InputError(fmt::format(
        "the encoder's own constraint cannot be used: {}; give one with --constraint", error.what()));
  }
}

Exit run_check(const Arguments& arguments) {
  const auto codec = load_codec(arguments);
  const auto* encoder = dynamic_cast<const EncoderCodec*>(codec.get());
  const std::optional<Weights> weights = given_weights(arguments);
  const std::optional<Constraint> constraint = constraint_to_check(arguments, *codec, encoder);

  Report report;
  bool is_sound = !constraint || report_obedience(report, *codec, *constraint, arguments.limits());
  if (encoder != nullptr) report_encoder(report, encoder->definition(), arguments.limits());
  if (encoder != nullptr && std::holds_alternative<EnumerativeEncoder>(encoder->definition())) {
    report_enumerative_code(report, arguments);
  } else if (!report_code(report, *codec, weights, arguments, encoder != nullptr)) {
    is_sound = false;
  }
  std::vector<std::string> notes = notes_on(*codec, weights);
  if (constraint) notes.insert(notes.end(), constraint->notes().begin(), constraint->notes().end());
  report.close_with(notes);
  report.print(arguments);
  return is_sound ? Exit::yes : Exit::no;
}

}  // namespace

Command check_command() {
  return {
      "check",
      "Prove or refute that a code can be decoded, with witnesses",
      {"check 0,01,10 --explain", "check table.tsv --weights weights.tsv --json", "check 'regex:1*0[01][01]'",
       "check franaszek --constraint rll:2,7", "check A=0,B=1,C=01 --source forbid:AB"},
      code_parameters() +
          Parameters{{"--constraint", "CONSTRAINT",
                      "Also prove that all it sends obeys this; by default an encoder's own"},
                     {"--circular", "", "Also test whether a message around a circle has only one parse"},
                     {"--weights", "FILE", "Also give entropy, average length, variance and redundancy"},
                     decimal_mark_option(),
                     {"--explain", "", "Print the Sardinas-Patterson sets round by round"},
                     json_option()},
      run_check};
}

}  // namespace codomata::cli
