#include <fmt/core.h>

#include <codomata/constrained/capacity.hpp>
#include <codomata/constrained/load_constraint.hpp>

#include "commands/commands.hpp"
#include "core/src/strings.hpp"
#include "shell/att_arguments.hpp"
#include "shell/constraint_arguments.hpp"
#include "shell/report.hpp"

namespace codomata::cli {
namespace {

void report_structure(Report& report, const Constraint& constraint, const Limits& limits) {
  std::string letters;
  for (const std::string& name : constraint.channel().names()) letters += (letters.empty() ? "" : " ") + name;
  report.put("alphabet",
             std::vector(constraint.channel().names().begin(), constraint.channel().names().end()));
  report.row("letters", abridged(letters));
  const Automaton& graph = constraint.graph();
  const bool is_cover = is_irreducible(constraint);
  report.put("states", graph.state_count());
  report.put("irreducible", is_cover);
  report.row(
      is_cover ? "Shannon cover" : "reducible graph",
      fmt::format("{}, {}", counted(graph.state_count(), "state"), counted(graph.edge_count(), "edge")));
  try {
    const auto memory = constraint_memory(constraint, limits);
    report.verdict("finite_type", "finite type", memory.has_value(),
                   memory ? "a memory of " + counted(*memory, "letter")
                          : "no finite list of forbidden words describes it");
    report.put("memory", memory);
  } catch (const LimitError& error) {
    report.put("finite_type", {});
    report.put("memory", {});
    report.row("finite type", fmt::format("not known: {}", error.what()));
  }
}

void report_rates(Report& report, double bits, std::size_t max_q) {
  std::vector<Json> objects;
  std::string text;
  for (const Rate rate : rates_worth_trying(bits, max_q)) {
    const double efficiency = rate.bits_per_letter() / bits;
    objects.push_back(Json::object({{"rate", Json::array({rate.p, rate.q})}, {"efficiency", efficiency}}));
    text += fmt::format("{}{:<7} {:6.2f}% of the capacity", text.empty() ? "" : "\n",
                        fmt::format("{}:{}", rate.p, rate.q), 100 * efficiency);
  }
  report.put("rates", objects);
  report.row("rates worth trying", text.empty() ? fmt::format("none with Q up to {}", max_q) : text);
}

void report_chain(Report& report, const Constraint& constraint, const Limits& limits) {
  const Automaton& graph = constraint.graph();
  const auto [edges, states] = maxentropic_chain(constraint, limits);
  std::vector<Json> objects;
  std::string text = "Maxentropic chain\n  state  share        letter  to     probability";
  for (const EdgeId edge : graph.edges()) {
    const StateId source = graph.source(edge);
    const std::string letter = constraint.channel().spell(graph.input(edge));
    objects.push_back(Json::object({{"from", index_of(source)},
                                    {"letter", letter},
                                    {"to", index_of(graph.target(edge))},
                                    {"probability", edges[edge]}}));
    const bool is_first = edge == graph.edges_from(source)[0];
    text += fmt::format("\n  {:<20}{:<7} {:<6} {:.9f}",
                        is_first ? fmt::format("{:<6} {:.9f}", index_of(source), states[source]) : "",
                        abridged(letter), index_of(graph.target(edge)), edges[edge]);
  }
  report.put("state_probabilities", std::vector(states.begin(), states.end()));
  report.put("edge_probabilities", objects);
  report.paragraph(text);
}

Exit run_capacity(const Arguments& arguments) {
  constexpr std::uint64_t usual_max_q = 20;
  const Limits limits = arguments.limits();
  const std::uint64_t max_q = arguments.number("--max-length").value_or(usual_max_q);
  limits.check(Limit::word_length, max_q, "--max-length");
  const Constraint constraint =
      load_constraint_with(att_options(arguments), arguments.text("CONSTRAINT").value(), limits);
  const double bits = capacity(constraint, limits);

  Report report;
  report.put("constraint", constraint.name());
  report.put("capacity", bits);
  report.row("capacity", fmt::format("{:.10f} bits a letter", bits));
  report_structure(report, constraint, limits);
  report_rates(report, bits, max_q);
  if (arguments.has("--probabilities")) report_chain(report, constraint, limits);
  report.close_with(constraint.notes());
  report.print(arguments);
  return Exit::yes;
}

}  // namespace

Command capacity_command() {
  return {"capacity",
          "Give a constraint's capacity, and the rates worth trying",
          {"capacity rll:2,7", "capacity homopolymer:3+forbid:GAATTC --probabilities"},
          Parameters{constraint_parameter(),
                     {"--probabilities", "", "Also print the Markov chain that reaches the capacity"},
                     {"--max-length", "Q", "The longest codeword of the rates that it lists; by default 20"},
                     json_option()} +
              att_reading_parameters(),
          run_capacity};
}

}  // namespace codomata::cli
