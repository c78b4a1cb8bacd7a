#include "shell/design_methods.hpp"

#include <array>

#include <fmt/core.h>

#include <codomata/constrained/design_report.hpp>
#include <codomata/core/strings.hpp>

#include "shell/constraint_arguments.hpp"

namespace codomata::cli {
namespace {

void report_rate(Report& report, Rate rate, double capacity) {
  const double efficiency = rate.bits_per_letter() / capacity;
  report.put("rate", Json::array({rate.p, rate.q}));
  report.put("capacity", capacity);
  report.put("efficiency", efficiency);
  report.row("rate", fmt::format("{}:{}", rate.p, rate.q));
  report.row("efficiency", fmt::format("{:.2f}% of the capacity, {:.6f}", 100 * efficiency, capacity));
}

void report_design_decoder(Report& report, const ChannelEncoder& encoder, const DesignReport& design) {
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

AnyEncoder verified_table(const ChannelEncoder& encoder, const Constraint& constraint, const Limits& limits,
                          Report& report) {
  const DesignReport design = verify_design(encoder, constraint, limits);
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
  const Limits limits = arguments.limits();
  const ChannelEncoder encoder =
      Search(constraint, rate_argument(arguments, constraint), design_options(arguments), limits);
  return verified_table(encoder, constraint, limits, report);
}

constexpr std::array all_design_methods{
    DesignMethod{"splitting", "state splitting and merging, for any rate within the capacity",
                 by_search<design_encoder>},
    DesignMethod{"block", "one state: codewords that may follow each other freely",
                 by_search<design_block_code>},
    DesignMethod{"principal", "Franaszek's principal states, without splitting",
                 by_search<design_on_principal_states>},
};

}  // namespace

std::span<const DesignMethod> design_methods() { return all_design_methods; }

}  // namespace codomata::cli
