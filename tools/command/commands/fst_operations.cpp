#include "commands/fst_operations.hpp"

#include <fmt/core.h>

#include "arguments/shared.hpp"

namespace codomata::cli {
namespace {

template <MachineProperty Property>
Exit run_question(const Operands& operands, const Arguments& arguments) {
  const MachineVerdict verdict = decide_on(Property, operands, budget_of(arguments), arguments.limits());
  print(verdict, arguments, arguments.path("-o"));
  return verdict.holds ? Exit::yes : Exit::no;
}

Exit run_info(const Operands& operands, const Arguments& arguments) {
  MachineReport report(operands[0].machine);
  report.is_acceptor = operands[0].is_acceptor;
  print(report, arguments, arguments.path("-o"));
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

Operation operation_for(const MachineConstruction& construction) {
  const auto run = [&construction](const Operands& operands, const Arguments& arguments) {
    const Side side = arguments.text("--side") == "output" ? Side::output : Side::input;
    const Operand result = construction.run(operands, side, arguments.limits());
    write_machine(result.to_write(), result.format, arguments);
    return Exit::yes;
  };
  std::vector<std::string> options = mapped(att_writing_parameters(), &Parameter::name);
  if (construction.name == "project") options.emplace_back("--side");
  if (construction.arity == Arity::chain) options.emplace_back("--msymbols");
  return {std::string(construction.name), construction.arity, std::string(construction.summary), run,
          options};
}

}  // namespace

std::vector<Operation> all_operations() {
  using enum MachineProperty;
  std::vector<Operation> operations{
      {"info", Arity::one, "count states and edges", run_info, {"--json"}},
      {"draw",
       Arity::one,
       "make a picture",
       run_picture,
       {"--size", "--depth", "--label-lines", "--label-width", "--title"}},
      {"apply",
       Arity::one,
       "the outputs for the words given, or for each line of input",
       run_apply,
       {"--count"}},
      {"equivalent", Arity::two, "whether two machines do the same", run_question<equivalent>, {"--json"}},
      {"ambiguous", Arity::one, "whether some input has two paths", run_question<ambiguous>, {"--json"}},
      {"functional",
       Arity::one,
       "whether each input has at most one output",
       run_question<functional>,
       {"--json"}},
      {"sequential", Arity::one, "whether determinize would succeed", run_question<sequential>, {"--json"}},
      {"local",
       Arity::one,
       "whether a bounded part of the input tells the state",
       run_question<local>,
       {"--json"}},
      {"synchronize",
       Arity::one,
       "find a word that leads to one state from all",
       run_question<synchronizing>,
       {"--json", "--budget"}},
  };
  std::ranges::transform(machine_constructions(), std::back_inserter(operations), operation_for);
  return operations;
}

}  // namespace codomata::cli
