#include <fmt/core.h>

#include <codomata/constrained/capacity_report.hpp>
#include <codomata/core/detail/strings.hpp>

#include "rate_json.hpp"

namespace codomata {
namespace {

void write_rates(ReportWriter& out, const CapacityReport& report) {
  std::vector<Json> objects;
  std::string text;
  for (const Rate rate : report.rates) {
    const double efficiency = rate.bits_per_letter() / report.capacity;
    objects.push_back(Json::object({{"rate", rate_json(rate)}, {"efficiency", efficiency}}));
    text += fmt::format("{}{:<7} {:6.2f}% of the capacity", text.empty() ? "" : "\n",
                        fmt::format("{}:{}", rate.p, rate.q), 100 * efficiency);
  }
  out.figure("rates", "rates worth trying", objects,
             text.empty() ? fmt::format("none with Q up to {}", report.max_length) : text);
}

void write_chain(ReportWriter& out, const Automaton& graph, const MaxentropicChain& chain) {
  const auto& [edges, states] = chain;
  std::vector<Json> objects;
  std::string text = "Maxentropic chain\n  state  share        letter  to     probability";
  for (const EdgeId edge : graph.edges()) {
    const StateId source = graph.source(edge);
    const std::uint32_t target = index_of(graph.target(edge));
    const std::string letter = graph.input_alphabet().spell(graph.input(edge));
    objects.push_back(Json::object(
        {{"from", index_of(source)}, {"letter", letter}, {"to", target}, {"probability", edges[edge]}}));
    const bool is_first = edge == graph.edges_from(source)[0];
    text += fmt::format("\n  {:<20}{:<7} {:<6} {:.9f}",
                        is_first ? fmt::format("{:<6} {:.9f}", index_of(source), states[source]) : "",
                        abridged(letter), target, edges[edge]);
  }
  out.put("state_probabilities", std::vector(states.begin(), states.end()));
  out.put("edge_probabilities", objects);
  out.paragraph(text);
}

}  // namespace

CapacityReport capacity_report(const Constraint& constraint, const CapacityOptions& options) {
  const Limits& limits = options.limits;
  limits.check(Limit::word_length, options.max_length, "`max-length`");
  const double bits = capacity(constraint, limits);
  return {constraint,
          bits,
          is_irreducible(constraint),
          try_to_answer([&] { return constraint_memory(constraint, limits); }),
          rates_worth_trying(bits, options.max_length),
          options.max_length,
          options.probabilities ? std::optional(maxentropic_chain(constraint, limits)) : std::nullopt};
}

void write_report(ReportWriter& out, const CapacityReport& report) {
  const Automaton& graph = report.constraint.graph();
  const auto letters = graph.input_alphabet().names();
  out.put("constraint", report.constraint.name());
  out.figure("capacity", "capacity", report.capacity, fmt::format("{:.10f} bits a letter", report.capacity));
  out.figure("alphabet", "letters", std::vector(letters.begin(), letters.end()), abridged_words(letters));
  out.figure(
      "states", report.irreducible ? "Shannon cover" : "reducible graph", graph.state_count(),
      fmt::format("{}, {}", counted(graph.state_count(), "state"), counted(graph.edge_count(), "edge")));
  out.put("irreducible", report.irreducible);
  out.answer("finite type", {"finite_type", "memory"}, report.memory, [&](std::optional<std::size_t> memory) {
    out.verdict("finite_type", "finite type", memory.has_value(),
                memory ? "a memory of " + counted(*memory, "letter")
                       : "no finite list of forbidden words describes it");
    out.put("memory", memory);
  });
  write_rates(out, report);
  if (report.chain) write_chain(out, graph, *report.chain);
  out.close_with(report.constraint.notes());
}

}  // namespace codomata
