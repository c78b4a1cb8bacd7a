#include <fmt/core.h>

#include <codomata/automata/project.hpp>
#include <codomata/automata/reports.hpp>
#include <codomata/core/detail/report_writer.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// The evidence of a verdict, as a sentence and as the member `witness`.
struct EvidenceWriter {
  using Shown = std::pair<std::string, Json>;

  [[nodiscard]] std::string input(WordView word) const { return machine.input_alphabet().spell(word); }
  [[nodiscard]] Json outputs(const std::array<Word, 2>& words) const {
    return Json::array(
        {machine.output_alphabet().spell(words[0]), machine.output_alphabet().spell(words[1])});
  }

  Shown operator()(std::monostate /*none*/) const { return {}; }
  Shown operator()(const Ambiguity& found) const {
    return {describe(machine, found),
            Json::object({{"input", input(found.input)}, {"outputs", outputs(found.outputs)}})};
  }
  Shown operator()(const DivergingLoop& found) const {
    return {describe(machine, found), Json::object({{"prefix", input(found.prefix)},
                                                    {"loop", input(found.loop)},
                                                    {"prefix_outputs", outputs(found.prefix_outputs)},
                                                    {"loop_outputs", outputs(found.loop_outputs)}})};
  }
  Shown operator()(const Window& window) const {
    out.put("memory", window.memory);
    out.put("anticipation", window.anticipation);
    return {fmt::format("memory {}, anticipation {}", window.memory, window.anticipation), {}};
  }
  Shown operator()(const EndlessDoubt& found) const {
    out.put_nulls({"memory", "anticipation"});
    return {describe(machine, found), Json::object({{"before", input(found.before)},
                                                    {"middle", input(found.middle)},
                                                    {"after", input(found.after)}})};
  }
  Shown operator()(const SynchronizingWord& found) const {
    out.put("synchronizing_word", input(found.word));
    out.put("state", index_of(found.state));
    out.put("shortest", found.is_shortest());
    const std::string rank = found.is_shortest()
                                 ? "no word is shorter"
                                 : fmt::format("no word has fewer than {} letters", found.lower_bound);
    return {fmt::format("{} leads to state {}, and {}", json_string(input(found.word)), index_of(found.state),
                        rank),
            {}};
  }
  Shown operator()(const StatesApart& found) const {
    out.put("synchronizing_word", {});
    return {describe(found),
            Json::object({{"states", Json::array({index_of(found.states[0]), index_of(found.states[1])})}})};
  }
  Shown operator()(const Difference& found) const {
    return {describe(found), Json::object({{"input", found.input},
                                           {"outputs", Json::array({found.outputs[0], found.outputs[1]})}})};
  }

  ReportWriter& out;
  const Transducer& machine;
};

}  // namespace

MachineVerdict decide(MachineProperty property, const Transducer& machine, Budget budget,
                      const Limits& limits) {
  MachineVerdict verdict{machine, property, property != MachineProperty::ambiguous};
  const auto overturn = [&](const auto& witness) {
    verdict.holds = !verdict.holds;
    verdict.evidence = witness;
  };
  const auto settle = [&](const auto& outcome) {
    if (!outcome) return overturn(outcome.witness());
    verdict.evidence = *outcome;
  };
  switch (property) {
    case MachineProperty::ambiguous:
      if (const auto found = find_ambiguity(machine, limits)) overturn(*found);
      break;
    case MachineProperty::functional:
      if (const auto found = find_two_outputs(machine, limits)) overturn(*found);
      break;
    case MachineProperty::sequential:
      if (const auto found = find_sequential_obstacle(machine, limits)) std::visit(overturn, *found);
      break;
    case MachineProperty::local:
      verdict.machine = project(machine, Side::input);
      settle(locality(verdict.machine, limits));
      break;
    case MachineProperty::synchronizing:
      settle(synchronize(machine, {.budget = budget}, limits));
      break;
    case MachineProperty::equivalent:
      throw InputError("equivalence is a question on two machines");
  }
  return verdict;
}

MachineVerdict decide_equivalence(const Transducer& first, const Transducer& second, const Limits& limits) {
  if (auto difference = find_difference(first, second, limits))
    return {first, MachineProperty::equivalent, false, std::move(*difference)};
  return {first, MachineProperty::equivalent, true};
}

void write_report(ReportWriter& out, const MachineVerdict& verdict) {
  constexpr std::array names{"ambiguous", "functional", "sequential", "local", "synchronizing", "equivalent"};
  const std::string name = names.at(static_cast<std::size_t>(verdict.property));
  const auto [reason, witness] = std::visit(EvidenceWriter{out, verdict.machine}, verdict.evidence);
  out.verdict(name, name, verdict.holds, reason);
  out.put("witness", witness);
}

void write_report(ReportWriter& out, const MachineReport& report) {
  const auto count = [&](const char* key, const char* label, std::uint32_t value) {
    out.figure(key, label, value, std::to_string(value));
  };
  out.verdict("acceptor", "acceptor", report.is_acceptor);
  count("states", "states", report.machine.state_count());
  count("final_states", "final states", report.final_states);
  count("useful_states", "useful states", report.useful_states);
  count("edges", "edges", report.machine.edge_count());
  count("input_epsilons", "edges that read nothing", report.edges_reading_nothing);
  count("input_letters", "input letters", report.machine.input_alphabet().size());
  if (!report.is_acceptor) {
    count("output_epsilons", "edges that write nothing", report.edges_writing_nothing);
    count("output_letters", "output letters", report.machine.output_alphabet().size());
  }
  count("strong_components", "strong components", report.strong_components);
  out.verdict("acyclic", "acyclic", report.is_acyclic);
  out.verdict("deterministic", "deterministic", report.is_deterministic);
}

}  // namespace codomata
