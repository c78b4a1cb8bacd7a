#include "shell/robustness_report.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include <codomata/codes/decodability.hpp>
#include <codomata/codes/robust/distance.hpp>
#include <codomata/codes/robust/sensitivity.hpp>
#include <codomata/codes/robust/series.hpp>
#include <codomata/codes/robust/synchronization.hpp>

#include "core/src/strings.hpp"

namespace codomata::cli {
namespace {

std::string shown_word(std::string_view word) { return word.empty() ? "ε" : abridged(word); }

std::string shown_list(const std::vector<std::string>& words) {
  return abridged(fmt::format("{}", fmt::join(words, " ")));
}

std::string shown_distance(std::optional<std::uint64_t> distance) {
  return distance ? std::to_string(*distance) : "none";
}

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

}  // namespace

void RobustnessReport::attempt(const std::string& label, const std::vector<std::string>& keys,
                               const std::function<void()>& answer) {
  try {
    answer();
  } catch (const BudgetError& error) {
    report_.leave_open(label, keys, fmt::format("not known: {} (--budget allows more)", error.what()));
  } catch (const LimitError& error) {
    report_.leave_open(label, keys,
                       fmt::format("not known: {} ({} raises it)", error.what(), option_for(error.limit())));
  } catch (const PropertyError& error) {
    report_.leave_open(label, keys, fmt::format("does not apply: {}", error.what()));
  }
}

void RobustnessReport::mark_sample(const std::vector<std::string>& keys) {
  if (is_sample_) report_.mark_as_of("the sample", keys);
}

void RobustnessReport::add_synchronizing_word() {
  const auto found = synchronizing_word(whole_, budget_, limits_);
  report_.verdict("synchronizing", "synchronizes", static_cast<bool>(found),
                  found ? "" : describe(found.witness()));
  report_.put("synchronizing_word", found ? Json(found->text) : Json());
  report_.put("synchronizing_pair", found ? Json::array({found->text, ""}) : Json());
  report_.put("shortest", found && found->is_shortest);
  if (!found) return;
  const std::string bound = fmt::format("greedy; the shortest has at least {} (--budget allows more)",
                                        counted(found->lower_bound, "letter"));
  report_.row("synchronizing word",
              shown_word(found->text) + ", " + (found->is_shortest ? "the shortest" : bound));
}

void RobustnessReport::add_synchronizing_pair() {
  const auto pair = find_synchronizing_pair(whole_, budget_, limits_);
  report_.verdict("synchronizing", "synchronizes", pair.has_value(),
                  pair ? "" : "no string fixes a boundary");
  report_.put("synchronizing_word", {});
  report_.put("synchronizing_pair", pair ? Json::array({pair->before, pair->after}) : Json());
  report_.put("shortest", pair.has_value());
  if (pair)
    report_.row("synchronizing pair",
                abridged(pair->before) + "|" + abridged(pair->after) + ", the shortest");
}

void RobustnessReport::add_synchronization() {
  const std::vector<std::string> keys{"synchronizing", "synchronizing_word", "synchronizing_pair",
                                      "shortest"};
  attempt("synchronizes", keys, [&] {
    if (whole_.is_cut()) return report_.leave_open("synchronizes", keys, only_of_the_cut);
    if (find_prefix_pair(whole_, limits_)) return add_synchronizing_pair();
    add_synchronizing_word();
  });
  if (!code_.is_table()) return report_.put("synchronizing_codewords", {});
  attempt("synchronizing codewords", {"synchronizing_codewords"}, [&] {
    const std::vector<Letter> symbols = synchronizing_codewords(code_, budget_, limits_);
    const Table table = code_.table();
    std::vector<std::string> words;
    for (const TableRow& row : table) {
      if (std::ranges::binary_search(symbols, *code_.symbols().find(row.symbol)))
        words.push_back(row.codeword);
    }
    report_.put("synchronizing_codewords", words);
    report_.row(
        "synchronizing codewords",
        words.empty() ? "none" : fmt::format("{} of {}: {}", words.size(), table.size(), shown_list(words)));
  });
}

void RobustnessReport::add_distances() {
  const Code& code = code_.is_cut() ? whole_ : code_;  // whose messages show their values, if it can
  attempt("free distance", {"free_distance", "closest_messages"}, [&] {
    const auto found = free_distance(code, limits_);
    report_.put("free_distance", found ? Json(found->distance) : Json());
    if (!found) {
      report_.put("closest_messages", {});
      return report_.row("free distance", "none: no two messages have the same length");
    }
    const auto& [first, second] = found->messages;
    report_.put("closest_messages", Json::array({parse_as_json(first), parse_as_json(second)}));
    std::string text = std::to_string(found->distance);
    if (found->distance == 0) text += ": the code is not uniquely decodable";
    if (found->errors_corrected() > 0)
      text += fmt::format(", so {} can be corrected", counted(found->errors_corrected(), "flip"));
    for (const Parse& parse : found->messages) {
      text += "\n  " + shown_list(parse.codewords);
      if (parse.symbols != parse.codewords) text += "  =  " + shown_list(parse.symbols);
    }
    report_.row("free distance", text);
    if (code.is_cut()) report_.mark_as_of(before_the_cut, {"free_distance"});
  });
  const std::vector<std::string> keys{"block_distance", "diverging_distance", "converging_distance",
                                      "distance_bound"};
  attempt("codeword distances", keys, [&] {
    const CodewordDistances found = codeword_distances(code, limits_);
    const std::array values{found.block, found.diverging, found.converging, found.bound()};
    for (std::size_t at = 0; at < keys.size(); ++at) report_.put(keys[at], values.at(at));
    report_.row("codeword distances",
                fmt::format("block {}, diverging {}, converging {}{}", shown_distance(found.block),
                            shown_distance(found.diverging), shown_distance(found.converging),
                            found.bound() ? fmt::format("; so at least {}", *found.bound()) : ""));
    if (code.is_cut()) report_.mark_as_of(before_the_cut, keys);
  });
}

void RobustnessReport::add_series() {
  const std::vector<std::string> keys{"generating_series", "bifix_degree"};
  attempt("generating series", keys, [&] {
    if (whole_.is_cut()) return report_.leave_open("generating series", keys, only_of_the_cut);
    const std::string series = describe(generating_series(whole_, limits_));
    const auto degree = bifix_degree(whole_, limits_);
    report_.put("generating_series", series);
    report_.put("bifix_degree", degree);
    report_.row("generating series", abridged(series));
    if (degree) report_.row("degree", fmt::format("{}: the code is maximal bifix", *degree));
  });
}

void RobustnessReport::add_figure(const std::string& key, const std::string& label, std::string_view meaning,
                                  const std::function<std::optional<double>()>& figure) {
  attempt(label, {key}, [&] {
    const auto value = figure();
    report_.put(key, value);
    report_.row(label,
                fmt::format("{:<11}{}", value ? fmt::format("{:.3f} ", *value) : "unbounded", meaning));
    mark_sample({key});
  });
}

void RobustnessReport::add_average_length(const WeightedCode& source, bool has_weights) {
  attempt("average length", {"average_length"}, [&] {
    double average = source.average_length();
    if (is_sample_ && !has_weights) {
      const auto exact = natural_average_length(whole_, limits_);
      if (!exact) throw PropertyError("the weights of all the codewords have no finite sum");
      average = exact->convert_to<double>();
    }
    report_.put("average_length", average);
    report_.row("average length", fmt::format("{:.3f}", average));
    if (whole_.is_cut() && !has_weights) report_.mark_as_of(before_the_cut, {"average_length"});
  });
}

void RobustnessReport::add_sensitivity(const WeightedCode& source, std::optional<std::uint64_t> block) {
  add_figure("sf", "SF", "the most symbols that an error loses, on average over its places",
             [&] { return sensitivity(source, std::nullopt, budget_, limits_); });
  add_figure("sf_prime", "SF'", "the wait for a synchronizing codeword",
             [&] { return synchronous_sensitivity(source, budget_, limits_); });
  add_figure("sf_double_prime", "SF''", "as SF, for flips alone",
             [&] { return sensitivity(source, ErrorKind::flip, budget_, limits_); });
  if (!block) return;
  const auto [length, factor] = estimate_for_blocks(source, *block);
  report_.put("blocks",
              Json::object({{"letters", *block}, {"average_length", length}, {"sf_double_prime", factor}}));
  report_.row(fmt::format("in blocks of {}", *block),
              fmt::format("average length {:.3f}, SF'' {:.3f}", length, factor));
  mark_sample({"blocks"});
}

void RobustnessReport::add_spread(const WeightedCode& source, const SimulationOptions& simulation) {
  add_figure("expected_loss", "expected loss", "symbols to one flip, from the Markov chain",
             [&] { return expected_loss(source, ErrorKind::flip, budget_, limits_); });
  attempt("simulated loss", {"simulation", "example"}, [&] {
    std::vector<std::pair<std::string, Json>> results{{"seed", simulation.seed},
                                                      {"horizon", simulation.horizon}};
    std::string text;
    for (const ErrorKind kind : all_error_kinds) {
      const auto [trials, unrecovered, mean, most] = simulate_loss(source, kind, simulation, limits_);
      results.emplace_back(
          name_of(kind),
          Json::object({{"trials", trials}, {"mean", mean}, {"most", most}, {"unrecovered", unrecovered}}));
      text += fmt::format(
          "{}{:<11}to one {}, in {}; {}", text.empty() ? "" : "\n",
          fmt::format("{}{:.3f} ", unrecovered > 0 ? ">" : "", mean), name_of(kind), counted(trials, "trial"),
          unrecovered > 0
              ? fmt::format("{} still out of step after {} symbols", unrecovered, simulation.horizon)
              : fmt::format("at most {}", most));
    }
    const DamagedMessage example = damaged_message(source, simulation.seed, limits_);
    report_.put("simulation", Json::object(results));
    report_.row("simulated loss", text);
    mark_sample({"simulation"});
    add_example(example);
  });
}

void RobustnessReport::add_example(const DamagedMessage& message) {
  const auto& [sent, decoded, flipped] = message;
  report_.put("example", Json::object({{"sent", parse_as_json(sent)},
                                       {"decoded", parse_as_json(decoded)},
                                       {"flipped_letter", flipped}}));
  report_.paragraph(fmt::format("sent     {}   {}\ndecoded  {}   {}\n         {:>{}}", with_cuts(sent),
                                shown_list(sent.symbols), with_cuts(decoded), shown_list(decoded.symbols),
                                '^', 2 * flipped + 1));
}

void RobustnessReport::add_damage(const Codec& codec, const std::optional<Weights>& weights,
                                  std::optional<std::uint64_t> block, const SimulationOptions& simulation) {
  const std::vector<std::string> keys{"average_length", "sf",         "sf_prime", "sf_double_prime",
                                      "expected_loss",  "simulation", "example"};
  attempt("error spread", keys, [&] {
    const WeightedCode source = WeightedCode::from_codec(codec, weights, limits_);
    const auto sent = std::ranges::count_if(source.probabilities(), [](double share) { return share > 0; });
    const std::size_t known = source.words().size();
    is_sample_ = !code_.is_table() && ((!weights && std::cmp_less(sent, known)) ||
                                       codec.rows({.count = known + 1}, limits_).size() > known);
    std::string text = counted(known, "codeword");
    if (std::cmp_less(sent, known)) text = fmt::format("{} of a table of {}", sent, text);
    text += weights ? ", with the given weights"
                    : fmt::format(", with weights {}^-length", code_.channel().size());
    if (weights && !code_.is_table() && codec.rows_for(weights->symbols(), limits_).empty())
      text += "\nnone of their symbols is the code's, so the most frequent gets the first word";
    report_.row(is_sample_ ? "sample" : "source", text);
    add_average_length(source, weights.has_value());
    add_sensitivity(source, block);
    add_spread(source, simulation);
  });
}

}  // namespace codomata::cli
