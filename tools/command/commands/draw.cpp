#include <algorithm>

#include <fmt/core.h>

#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

// The values of --graph that only a constraint has. It also has "encoder".
constexpr std::array<std::string_view, 3> constraint_graph_names{"constraint", "power", "splitting"};

Picture picture_of_rounds(const Constraint& constraint, const Arguments& arguments) {
  const auto number = arguments.number("--round");
  const auto rounds =
      splitting_rounds(constraint, rate_argument(arguments), design_options(arguments), arguments.limits());
  const PictureSize size = picture_size(arguments, {.states = 256});
  if (!number) return draw(rounds, 0, size);
  if (*number >= rounds.size()) {
    throw InputError(
        fmt::format("there is no round {}: this design has the rounds 0 to {}", *number, rounds.size() - 1));
  }
  return draw(std::span(rounds).subspan(*number, 1), *number, size);
}

// CODE as a constraint. If it is none, the user may have meant a code.
Constraint constraint_to_draw(const Arguments& arguments) {
  const std::string definition = arguments.text("CODE").value();
  try {
    return load_constraint_with(att_options(arguments), definition, arguments.limits());
  } catch (const InputError& error) {
    if (is_constraint_form(definition)) throw;
    throw InputError(
        fmt::format("{}\nIt was read as a constraint. To draw a code, give --graph tree or decoder, and no "
                    "--rate or --round.",
                    error.what()));
  }
}

// A machine that copies its input may be a table such as 0=0,1=1, or a finite list of codewords.
bool is_acceptor_file(const std::string& path, const Arguments& arguments) {
  if (arguments.has("--transducer")) return false;
  const Text text = read_text(path, arguments.limits());
  if (!is_att_text(text)) return att_form(text) == AttForm::acceptor;
  AttOptions options = att_options(arguments);
  options.on_note = nullptr;
  const Transducer machine = read_att(text, options, arguments.limits());
  return machine.is_automaton() ||
         (is_identity(machine) && machine.state_count() > 1 && !info(machine).is_acyclic);
}

// Whether CODE is to be read as a constraint: by its form, its extension .att, or the options.
bool asks_for_constraint_picture(const Arguments& arguments) {
  const std::string code = arguments.text("CODE").value();
  if (is_constraint_form(code) || arguments.has("--rate") || arguments.has("--round")) return true;
  if (const auto kind = arguments.text("--graph"))
    return std::ranges::count(constraint_graph_names, *kind) > 0;
  return code.ends_with(".att") && is_acceptor_file(code, arguments);
}

Picture picture_of_constraint(const Arguments& arguments) {
  const Limits limits = arguments.limits();
  const Constraint constraint = constraint_to_draw(arguments);
  // These two alphabets are no surprise, and the edges show them.
  const bool is_usual =
      constraint.channel() == Alphabet::binary() || constraint.channel() == Alphabet::of_characters("ACGT");
  if (!is_usual || !is_constraint_form(constraint.name())) std::ranges::for_each(constraint.notes(), tell);
  if (!is_constraint_form(constraint.name()) && !arguments.has("--graph") && !arguments.has("--rate"))
    tell(
        "the acceptor is drawn as a constraint, as with --graph constraint; --graph decoder takes it for a "
        "code");
  const std::string usual = arguments.has("--rate") ? "encoder" : "constraint";
  const std::string kind = arguments.text("--graph").value_or(arguments.has("--round") ? "splitting" : usual);
  if (kind == "splitting") return picture_of_rounds(constraint, arguments);
  if (arguments.has("--round")) throw InputError("--round goes with --graph splitting");

  const PictureSize size = picture_size(arguments);
  if (kind == "constraint") return draw(constraint, 1, size, limits);
  if (kind == "power") return draw(constraint, rate_argument(arguments).q, size, limits);
  if (kind == "encoder") {
    return draw(design_encoder(constraint, rate_argument(arguments), design_options(arguments), limits),
                size);
  }
  throw InputError(fmt::format(
      "--graph {} is for codes; a constraint has constraint, power, splitting and encoder", kind));
}

std::vector<std::string> graph_names() {
  std::vector<std::string> names = names_in(all_code_graphs);
  names.insert(names.end(), constraint_graph_names.begin(), constraint_graph_names.end());
  return names;
}

Exit run_draw(const Arguments& arguments) {
  if (asks_for_constraint_picture(arguments)) {
    arguments.refuse({"--alphabet", "--signed", "--offset", "--unary", "--lenient", "--source"},
                     "is for codes, not constraints");
    write_picture(picture_of_constraint(arguments), arguments);
    return Exit::yes;
  }
  arguments.refuse({"--budget", "--enough"}, "is for constraints, not codes");
  const AnyCode code = given_code(arguments, Assumptions::told);
  const CodeGraph graph = arguments.choice("--graph", all_code_graphs).value_or(usual_graph(code.graph()));
  write_picture(draw(code, graph, picture_size(arguments, usual_size(code.graph(), graph))), arguments);
  return Exit::yes;
}

}  // namespace

Command draw_command() {
  return {
      "draw",
      "Draw one of the graphs of a code or a constraint",
      {"draw a=0,b=10,c=11 -o tree.svg", "draw a=0,b=01,c=10 --graph pair -o pair.png",
       "draw table.tsv --graph decoder --depth 3", "draw rll:2,7 --rate 1:2 --graph splitting -o rounds.svg"},
      code_parameters() +
          Parameters{{"--graph", "KIND",
                      "By default the tree; of a regex the decoder; with state, the encoder", graph_names()},
                     {"--round", "N", "Only this round of a constraint's splitting, counted from 0"}} +
          search_parameters() + picture_parameters(),
      run_draw};
}

}  // namespace codomata::cli
