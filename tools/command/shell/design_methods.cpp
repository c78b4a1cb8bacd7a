#include "shell/design_methods.hpp"

#include <array>

#include <fmt/core.h>

#include <codomata/constrained/bit_stuffing.hpp>
#include <codomata/constrained/design_report.hpp>
#include <codomata/constrained/variable_length_design.hpp>
#include <codomata/constrained/word_pairs.hpp>

#include "core/src/strings.hpp"
#include "shell/code_argument.hpp"
#include "shell/constraint_arguments.hpp"

namespace codomata::cli {
namespace {

void report_efficiency(Report& report, double bits_per_letter, double capacity) {
  const double efficiency = bits_per_letter / capacity;
  report.put("capacity", capacity);
  report.put("efficiency", efficiency);
  report.row("efficiency", fmt::format("{:.2f}% of the capacity, {:.6f}", 100 * efficiency, capacity));
}

void report_rate(Report& report, Rate rate, double capacity) {
  report.put("rate", Json::array({rate.p, rate.q}));
  report.row("rate", fmt::format("{}:{}", rate.p, rate.q));
  report_efficiency(report, rate.bits_per_letter(), capacity);
}

void report_design_decoder(Report& report, const FixedRateEncoder& encoder, const DesignReport& design) {
  const auto& window = design.window;
  report.put("decoder", window ? "sliding-block" : "sequential");
  report.put("memory", window ? Json(window->memory) : Json());
  report.put("anticipation", window ? Json(window->anticipation) : Json());
  report.put("look_ahead", design.look_ahead);
  report.put("error_spread", design.error_spread);
  if (window) {
    report.row("decoder", fmt::format("sliding block, with a window of {}: memory {} and anticipation {}",
                                      counted(window->memory + 1 + window->anticipation, "codeword"),
                                      window->memory, window->anticipation));
  } else {
    report.row("decoder",
               fmt::format("sequential, with a look-ahead of {}\nno sliding-block decoder was found: {}",
                           counted(design.look_ahead, "codeword"), describe(encoder, window.witness())));
  }
  report.row("error spread",
             design.error_spread
                 ? fmt::format("one wrong letter spoils at most {}", counted(*design.error_spread, "bit"))
                 : "unbounded: a wrong letter can leave the decoder in a wrong state");
}

AnyEncoder verified_table(const FixedRateEncoder& encoder, const Constraint& constraint,
                          const Arguments& arguments, Report& report) {
  const DesignReport design =
      verify_design(encoder, constraint, design_options(arguments).budget, arguments.limits());
  report_rate(report, encoder.rate(), design.capacity);
  report.put("states", design.states);
  report.put("state_lower_bound", design.state_lower_bound);
  report.row("states", design.state_lower_bound ? fmt::format("{} (the Marcus-Roth lower bound is {})",
                                                              design.states, *design.state_lower_bound)
                                                : std::to_string(design.states));
  report_design_decoder(report, encoder, design);
  return encoder;
}

template <auto Search>
AnyEncoder by_search(const Constraint& constraint, const Arguments& arguments, Report& report) {
  const FixedRateEncoder encoder =
      Search(constraint, rate_argument(arguments), design_options(arguments), arguments.limits());
  return verified_table(encoder, constraint, arguments, report);
}

template <auto Design>
AnyEncoder by_variable_lengths(const Constraint& constraint, const Arguments& arguments, Report& report) {
  return verified_table(Design(constraint, rate_argument(arguments), arguments.limits()), constraint,
                        arguments, report);
}

AnyEncoder by_word_pairs(const Constraint& constraint, const Arguments& arguments, Report& report) {
  const auto pairs = arguments.text("--pairs");
  if (!pairs) throw InputError("--method pairs needs --pairs, a table of data words and their channel words");
  const Limits limits = arguments.limits();
  const auto rate = arguments.has("--rate") ? std::optional(rate_argument(arguments)) : std::nullopt;
  const Table table = catalogue().load(*pairs, {.limits = limits})->code().table();
  return verified_table(encoder_from_word_pairs(table, rate, {constraint.name(), "word pairs"}, limits),
                        constraint, arguments, report);
}

// For an encoder whose decoder follows the state, and looks no further than the current codeword.
void report_without_window(Report& report, const Transducer& graph) {
  report.put("states", graph.state_count());
  report.put("decoder", "sequential");
  report.put("look_ahead", 0);
  for (const std::string key : {"state_lower_bound", "memory", "anticipation", "error_spread"})
    report.put(key, {});
  report.row("states", std::to_string(graph.state_count()));
  report.row("decoder", "sequential, without look-ahead");
}

AnyEncoder by_stuffing(const Constraint& constraint, const Arguments& arguments, Report& report) {
  if (arguments.has("--rate"))
    throw InputError("bit stuffing takes no --rate, since its rate depends on the data");
  const Limits limits = arguments.limits();
  VariableRateEncoder encoder = design_by_bit_stuffing(constraint, limits);
  verify_design(encoder, constraint, limits);
  const double rate = average_rate(encoder);
  report.put("rate", {});
  report.put("average_rate", rate);
  report.row("rate", fmt::format("{:.6f} bits a letter, for random data", rate));
  report_efficiency(report, rate, capacity(constraint, limits));
  report_without_window(report, encoder.machine());
  return encoder;
}

AnyEncoder by_enumeration(const Constraint& constraint, const Arguments& arguments, Report& report) {
  const Limits limits = arguments.limits();
  const Rate rate = rate_argument(arguments);
  EnumerativeEncoder encoder = design_by_enumeration(constraint, rate, limits);
  verify_design(encoder, constraint, limits);
  report_rate(report, rate, capacity(constraint, limits));
  report_without_window(report, encoder.graph());
  report.put("principal_states", encoder.graph().final_states().size());
  report.row("principal states", std::to_string(encoder.graph().final_states().size()));
  return encoder;
}

constexpr std::array all_design_methods{
    DesignMethod{"splitting", "state splitting and merging, for any rate within the capacity",
                 by_search<design_encoder>, true},
    DesignMethod{"block", "one state: codewords that may follow each other freely",
                 by_search<design_block_code>, true},
    DesignMethod{"principal", "Franaszek's principal states, without splitting",
                 by_search<design_by_principal_states>, true},
    DesignMethod{"poles", "the method of poles: words of several lengths, without splitting",
                 by_variable_lengths<design_by_poles>},
    DesignMethod{"variable-length", "state splitting on words of several lengths",
                 by_variable_lengths<design_by_variable_length_splitting>},
    DesignMethod{"pairs", "a fixed-rate encoder from the two prefix codes of --pairs", by_word_pairs},
    DesignMethod{"stuffing", "bit stuffing: the data itself, with the forced bits put in", by_stuffing},
    DesignMethod{"enumerative", "long blocks near the capacity, by counting paths", by_enumeration},
};

}  // namespace

std::span<const DesignMethod> design_methods() { return all_design_methods; }

}  // namespace codomata::cli
