#include <algorithm>

#include <fmt/format.h>

#include <codomata/codes/robust/report.hpp>
#include <codomata/core/detail/report_writer.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

Json parse_as_json(const Parse& parse) {
  return Json::object({{"codewords", parse.codewords}, {"symbols", parse.symbols}});
}

// Each letter has its own column, so that two parses of one length line up.
std::string with_cuts(const Parse& parse) {
  std::string line;
  for (const std::string& codeword : parse.codewords)
    line += fmt::format("{}{}", line.empty() ? "" : "|", fmt::join(split_characters(codeword), " "));
  return line;
}

void write_synchronization(ReportWriter& out, const RobustnessReport::Synchronization& found) {
  const auto& [pair, word, witness] = found;
  const std::string obstacle = witness ? describe(*witness) : "no string fixes a boundary";
  const bool is_shortest = word ? word->is_shortest : pair.has_value();
  out.verdict("synchronizing", "synchronizes", pair.has_value(), pair ? "" : obstacle);
  out.put("synchronizing_word", word ? Json(word->text) : Json());
  out.put("synchronizing_pair", pair ? Json::array({pair->before, pair->after}) : Json());
  out.put("shortest", is_shortest);
  if (word) {
    const std::string bound = fmt::format("greedy; the shortest has at least {} (`budget` allows more)",
                                          counted(word->lower_bound, "letter"));
    out.row("synchronizing word",
            abridged_word(word->text) + ", " + (is_shortest ? "the shortest" : out.spelled(bound)));
  } else if (pair) {
    out.row("synchronizing pair", abridged(pair->before) + "|" + abridged(pair->after) + ", the shortest");
  }
}

void write_free_distance(ReportWriter& out, const std::optional<FreeDistance>& found) {
  if (!found) {
    out.figure("free_distance", "free distance", {}, "none: no two messages have the same length");
    return out.put("closest_messages", {});
  }
  std::string text = std::to_string(found->distance);
  if (found->distance == 0) text += ": the code is not uniquely decodable";
  if (found->errors_corrected() > 0)
    text += fmt::format(", so {} can be corrected", counted(found->errors_corrected(), "flip"));
  for (const Parse& parse : found->messages) {
    text += "\n  " + abridged_words(parse.codewords);
    if (parse.symbols != parse.codewords) text += "  =  " + abridged_words(parse.symbols);
  }
  out.figure("free_distance", "free distance", found->distance, text);
  out.put("closest_messages",
          Json::array({parse_as_json(found->messages[0]), parse_as_json(found->messages[1])}));
}

void write_codeword_distances(ReportWriter& out, const Answer<CodewordDistances>& answer) {
  const ReportWriter::Keys keys{"block_distance", "diverging_distance", "converging_distance",
                                "distance_bound"};
  out.answer("codeword distances", keys, answer, [&](const CodewordDistances& found) {
    const auto shown = [](std::optional<std::uint64_t> distance) {
      return distance ? std::to_string(*distance) : "none";
    };
    const std::array values{found.block, found.diverging, found.converging, found.bound()};
    for (std::size_t at = 0; at < keys.size(); ++at) out.put(keys[at], values.at(at));
    out.row("codeword distances", fmt::format("block {}, diverging {}, converging {}{}", shown(found.block),
                                              shown(found.diverging), shown(found.converging),
                                              found.bound() ? "; so at least " + shown(found.bound()) : ""));
  });
}

void write_loss(ReportWriter& out, const std::string& key, const std::string& label,
                const RobustnessReport::Loss& loss, std::string_view meaning) {
  out.answer(label, {key}, loss, [&](std::optional<double> value) {
    out.figure(key, label, value,
               fmt::format("{:<11}{}", value ? fmt::format("{:.3f} ", *value) : "unbounded", meaning));
  });
}

void write_simulation(ReportWriter& out, const RobustnessReport::Simulation& simulation,
                      const SimulationOptions& options) {
  std::vector<std::pair<std::string, Json>> results{{"seed", options.seed}, {"horizon", options.horizon}};
  std::string text;
  for (const ErrorKind kind : all_error_kinds) {
    const auto [trials, unrecovered, mean, most] = simulation.losses.at(static_cast<std::size_t>(kind));
    results.emplace_back(
        name_of(kind),
        Json::object({{"trials", trials}, {"mean", mean}, {"most", most}, {"unrecovered", unrecovered}}));
    text += fmt::format(
        "{}{:<11}to one {}, in {}; {}", text.empty() ? "" : "\n",
        fmt::format("{}{:.3f} ", unrecovered > 0 ? ">" : "", mean), name_of(kind), counted(trials, "trial"),
        unrecovered > 0 ? fmt::format("{} still out of step after {} symbols", unrecovered, options.horizon)
                        : fmt::format("at most {}", most));
  }
  out.figure("simulation", "simulated loss", Json::object(results), text);
}

void write_example(ReportWriter& out, const DamagedMessage& message) {
  const auto& [sent, decoded, flipped] = message;
  out.put("example", Json::object({{"sent", parse_as_json(sent)},
                                   {"decoded", parse_as_json(decoded)},
                                   {"flipped_letter", flipped}}));
  out.paragraph(fmt::format("sent     {}   {}\ndecoded  {}   {}\n         {:>{}}", with_cuts(sent),
                            abridged_words(sent.symbols), with_cuts(decoded), abridged_words(decoded.symbols),
                            '^', 2 * flipped + 1));
}

void write_damage(ReportWriter& out, const RobustnessReport::Damage& damage, const RobustnessOptions& asked) {
  const auto unsent = static_cast<std::size_t>(std::ranges::count(damage.source.probabilities(), 0.0));
  const std::size_t known = damage.source.words().size();
  std::string text =
      (unsent > 0 ? fmt::format("{} of a table of ", known - unsent) : "") + counted(known, "codeword");
  text += asked.weights ? ", with the given weights"
                        : fmt::format(", with weights {}^-length", damage.source.code().channel().size());
  if (damage.is_ranked)
    text += "\nnone of their symbols is the code's, so the most frequent gets the first word";
  out.row(damage.is_sample ? "sample" : "source", text);
  out.answer("average length", {"average_length"}, damage.average_length, [&](double length) {
    out.figure("average_length", "average length", length, fmt::format("{:.3f}", length));
  });
  write_loss(out, "sf", "SF", damage.sf, "the most symbols that an error loses, on average over its places");
  write_loss(out, "sf_prime", "SF'", damage.sf_prime, "the wait for a synchronizing codeword");
  write_loss(out, "sf_double_prime", "SF''", damage.sf_double_prime, "as SF, for flips alone");
  if (damage.blocks) {
    const auto [length, factor] = *damage.blocks;
    out.figure(
        "blocks", fmt::format("in blocks of {}", asked.block.value()),
        Json::object({{"letters", asked.block}, {"average_length", length}, {"sf_double_prime", factor}}),
        fmt::format("average length {:.3f}, SF'' {:.3f}", length, factor));
    out.mark_as_of(damage.is_sample ? "the sample" : "", {"blocks"});
  }
  write_loss(out, "expected_loss", "expected loss", damage.expected_loss,
             "symbols to one flip, from the Markov chain");
  out.answer("simulated loss", {"simulation"}, damage.simulation,
             [&](const auto& found) { write_simulation(out, found, asked.simulation); });
  if (!damage.simulation.is_known()) return out.put("example", {});
  write_example(out, damage.simulation->example);
}

}  // namespace

void write_report(ReportWriter& out, const RobustnessReport& report) {
  out.answer("synchronizes", {"synchronizing", "synchronizing_word", "synchronizing_pair", "shortest"},
             report.synchronization, [&](const auto& found) { write_synchronization(out, found); });
  out.answer("synchronizing codewords", {"synchronizing_codewords"}, report.synchronizing_codewords,
             [&](const auto& words) {
               out.figure("synchronizing_codewords", "synchronizing codewords", words,
                          words.empty() ? "none"
                                        : fmt::format("{} of {}: {}", words.size(), report.table_size,
                                                      abridged_words(words)));
             });
  out.answer("free distance", {"free_distance", "closest_messages"}, report.free_distance,
             [&](const auto& found) { write_free_distance(out, found); });
  write_codeword_distances(out, report.codeword_distances);
  out.answer("generating series", {"generating_series", "bifix_degree"}, report.generating_series,
             [&](const auto& series) {
               out.figure("generating_series", "generating series", series.formula, abridged(series.formula));
               out.put("bifix_degree", series.bifix_degree);
               if (series.bifix_degree)
                 out.row("degree", fmt::format("{}: the code is maximal bifix", *series.bifix_degree));
             });
  out.answer(
      "error spread",
      {"average_length", "sf", "sf_prime", "sf_double_prime", "expected_loss", "simulation", "example"},
      report.damage, [&](const auto& damage) { write_damage(out, damage, report.asked); });
  out.close_with(report.notes);
}

void write_report(ReportWriter& out, const BifixReport& report) {
  const auto reason = report.witness ? std::optional(describe(*report.witness)) : std::nullopt;
  out.put("count", report.codes.size());
  out.put("codes", report.codes);
  out.put("reason", reason);
  std::string text = reason ? "no bifix code has these lengths: " + *reason : "";
  for (const auto& words : report.codes) text += fmt::format("{}\n", fmt::join(words, ","));
  out.paragraph(text);
}

}  // namespace codomata
