#include <ostream>

#include <fmt/core.h>

#include <codomata/automata/apply.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/info.hpp>
#include <codomata/automata/locality.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/synchronize.hpp>
#include <codomata/core/files.hpp>

#include "core/src/strings.hpp"
#include "shell/budget_argument.hpp"
#include "shell/picture_arguments.hpp"
#include "shell/report.hpp"
#include "toolbox/operations.hpp"

namespace codomata::cli {
namespace {

void deliver(const Report& report, const Arguments& arguments) {
  if (!arguments.has("-o")) return report.print(arguments);
  OutputFile out(arguments.path("-o"));
  out.stream() << report.text(arguments);
  out.commit();
}

struct Answer {
  bool is_yes;
  std::string reason{};
  Json witness{};
};

Exit deliver(const std::string& question, const Answer& answer, const Arguments& arguments,
             Report report = {}) {
  report.verdict(question, question, answer.is_yes, answer.reason);
  report.put("witness", answer.witness);
  deliver(report, arguments);
  return answer.is_yes ? Exit::yes : Exit::no;
}

Json spelled(const Alphabet& alphabet, const std::array<Word, 2>& words) {
  return std::vector{alphabet.spell(words[0]), alphabet.spell(words[1])};
}

Json as_json(const Transducer& machine, const Ambiguity& ambiguity) {
  return Json::object({{"input", machine.input_alphabet().spell(ambiguity.input)},
                       {"outputs", spelled(machine.output_alphabet(), ambiguity.outputs)}});
}

Json as_json(const Transducer& machine, const DivergingLoop& loop) {
  return Json::object({{"prefix", machine.input_alphabet().spell(loop.prefix)},
                       {"loop", machine.input_alphabet().spell(loop.loop)},
                       {"prefix_outputs", spelled(machine.output_alphabet(), loop.prefix_outputs)},
                       {"loop_outputs", spelled(machine.output_alphabet(), loop.loop_outputs)}});
}

Json as_json(const Transducer& machine, const SequentialObstacle& obstacle) {
  return std::visit([&](const auto& witness) { return as_json(machine, witness); }, obstacle);
}

// The answer is `with_witness` if there is one, and otherwise the opposite.
template <class Witness>
Answer answer_from(const Transducer& machine, const std::optional<Witness>& witness, bool with_witness) {
  if (!witness) return {!with_witness};
  return {with_witness, describe(machine, *witness), as_json(machine, *witness)};
}

Exit run_ambiguous(const Operands& operands, const Arguments& arguments) {
  const Transducer& machine = operands[0].machine;
  return deliver("ambiguous", answer_from(machine, find_ambiguity(machine, arguments.limits()), true),
                 arguments);
}

Exit run_functional(const Operands& operands, const Arguments& arguments) {
  const Transducer& machine = operands[0].machine;
  return deliver("functional", answer_from(machine, find_two_outputs(machine, arguments.limits()), false),
                 arguments);
}

Exit run_sequential(const Operands& operands, const Arguments& arguments) {
  const Transducer& machine = operands[0].machine;
  const auto obstacle = find_sequential_obstacle(machine, arguments.limits());
  return deliver("sequential", answer_from(machine, obstacle, false), arguments);
}

Exit run_local(const Operands& operands, const Arguments& arguments) {
  const Automaton reader = project(operands[0].machine, Side::input);
  const auto window = locality(reader, arguments.limits());
  Report report;
  report.put("memory", window ? Json(window->memory) : Json());
  report.put("anticipation", window ? Json(window->anticipation) : Json());
  if (window) {
    const std::string reason =
        fmt::format("memory {}, anticipation {}", window->memory, window->anticipation);
    return deliver("local", {true, reason}, arguments, report);
  }
  const auto& [before, middle, after] = window.witness();
  const Alphabet& letters = reader.input_alphabet();
  const Json witness = Json::object({{"before", letters.spell(before)},
                                     {"middle", letters.spell(middle)},
                                     {"after", letters.spell(after)}});
  return deliver("local", {false, describe(reader, window.witness()), witness}, arguments, report);
}

Exit run_synchronize(const Operands& operands, const Arguments& arguments) {
  const Transducer& machine = operands[0].machine;
  const auto found = synchronize(machine, {.budget = budget_of(arguments)}, arguments.limits());
  const auto word = found ? std::optional(machine.input_alphabet().spell(found->word)) : std::nullopt;
  Report report;
  report.put("synchronizing_word", word);
  if (!word) {
    const auto [one, other] = found.witness().states;
    const StateId first = operands[0].as_in_file(one);
    const StateId second = operands[0].as_in_file(other);
    const Json witness = Json::object({{"states", std::vector{index_of(first), index_of(second)}}});
    return deliver("synchronizing", {false, describe(StatesApart{{first, second}}), witness}, arguments,
                   report);
  }
  const std::uint32_t state = index_of(operands[0].as_in_file(found->state));
  report.put("state", state);
  report.put("shortest", found->is_shortest());
  const std::string rank = found->is_shortest()
                               ? "no word is shorter"
                               : fmt::format("no word has fewer than {} letters", found->lower_bound);
  const std::string reason = fmt::format("{} leads to state {}, and {}", json_string(*word), state, rank);
  return deliver("synchronizing", {true, reason}, arguments, report);
}

Exit run_equivalent(const Operands& operands, const Arguments& arguments) {
  const bool are_acceptors = operands[0].is_acceptor && operands[1].is_acceptor;
  const auto side = [&](std::size_t at) {
    return are_acceptors ? operands[at].machine : operands[at].transducer();
  };
  const auto difference = find_difference(side(0), side(1), arguments.limits());
  if (!difference) return deliver("equivalent", {true}, arguments);
  const Json witness =
      Json::object({{"input", difference->input},
                    {"outputs", Json::array({difference->outputs[0], difference->outputs[1]})}});
  return deliver("equivalent", {false, describe(*difference), witness}, arguments);
}

Exit run_info(const Operands& operands, const Arguments& arguments) {
  const Transducer& machine = operands[0].machine;
  const MachineInfo facts = info(machine);
  Report report;
  const auto count = [&](std::string key, std::string label, std::uint32_t value) {
    report.put(std::move(key), value);
    report.row(std::move(label), std::to_string(value));
  };
  report.verdict("acceptor", "acceptor", operands[0].is_acceptor);
  count("states", "states", machine.state_count());
  count("final_states", "final states", facts.final_states);
  count("useful_states", "useful states", facts.useful_states);
  count("edges", "edges", machine.edge_count());
  count("input_epsilons", "edges that read nothing", facts.edges_reading_nothing);
  count("input_letters", "input letters", machine.input_alphabet().size());
  if (!operands[0].is_acceptor) {
    count("output_epsilons", "edges that write nothing", facts.edges_writing_nothing);
    count("output_letters", "output letters", machine.output_alphabet().size());
  }
  count("strong_components", "strong components", facts.strong_components);
  report.verdict("acyclic", "acyclic", facts.is_acyclic);
  report.verdict("deterministic", "deterministic", facts.is_deterministic);
  deliver(report, arguments);
  return Exit::yes;
}

Exit run_picture(const Operands& operands, const Arguments& arguments) {
  const auto name = [&](StateId state) { return std::to_string(operands[0].numbers[state]); };
  write_picture({operands[0].machine, {.state_name = name, .size = picture_size(arguments)}}, arguments);
  return Exit::yes;
}

std::vector<std::string> words_to_apply(const Arguments& arguments) {
  const std::vector<std::string> given = arguments.all("FILE");
  if (given.size() > 1) return {given.begin() + 1, given.end()};
  if (given.empty() || given[0] == "-")
    throw InputError("apply needs its machine in a file, or words after -");
  const Text text = read_text("-", arguments.limits());
  std::vector<std::string_view> lines = split(text.content, '\n');
  if (lines.back().empty()) lines.pop_back();
  return {lines.begin(), lines.end()};
}

Exit run_apply(const Operands& operands, const Arguments& arguments) {
  constexpr std::uint64_t usual_count = 10;
  const std::uint64_t most = std::min(arguments.number("--count").value_or(usual_count), UINT64_MAX - 1);
  const Transducer machine = operands[0].transducer();
  OutputFile out(arguments.path("-o"));
  Exit status = Exit::yes;
  for (const std::string& text : words_to_apply(arguments)) {
    std::vector<Word> outputs;
    try {
      outputs = apply(machine, parse_att_word(machine.input_alphabet(), text), most + 1, arguments.limits());
      if (outputs.empty()) tell(fmt::format("the machine does not accept {}", in_quotes(text)));
    } catch (const InputError& unknown_letter) {
      tell(unknown_letter.what());
    }
    if (outputs.empty()) status = Exit::no;
    if (outputs.size() > most) {
      tell(fmt::format("{} has more outputs than {} (--count shows more)", in_quotes(text), most));
      outputs.pop_back();
    }
    for (const Word& output : outputs)
      out.stream() << text << '\t' << spell_att_word(machine.output_alphabet(), output) << '\n';
  }
  out.commit();
  return status;
}

}  // namespace

std::vector<Operation> questions() {
  return {
      {"info", Arity::one, "count states and edges", run_info, {"--json"}},
      {"draw",
       Arity::one,
       "make a picture",
       run_picture,
       {"--size", "--depth", "--label-lines", "--label-width", "--title"}},
      {"apply",
       Arity::one_and_words,
       "the outputs for the words given, or for each line of input",
       run_apply,
       {"--count"}},
      {"equivalent", Arity::two, "whether two machines do the same", run_equivalent, {"--json"}},
      {"ambiguous", Arity::one, "whether some input has two paths", run_ambiguous, {"--json"}},
      {"functional", Arity::one, "whether each input has at most one output", run_functional, {"--json"}},
      {"sequential", Arity::one, "whether determinize would succeed", run_sequential, {"--json"}},
      {"local", Arity::one, "whether a bounded stretch of input tells the state", run_local, {"--json"}},
      {"synchronize",
       Arity::one,
       "find a word that leads to one state from all",
       run_synchronize,
       {"--json", "--budget"}},
  };
}

}  // namespace codomata::cli
