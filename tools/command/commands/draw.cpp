#include <codomata/codes/pictures.hpp>

#include "commands/commands.hpp"
#include "shell/code_argument.hpp"
#include "shell/constraint_picture.hpp"
#include "shell/picture_arguments.hpp"

namespace codomata::cli {
namespace {

std::vector<std::string> graph_names() {
  std::vector<std::string> names;
  names.reserve(all_code_graphs.size());
  for (const CodeGraph graph : all_code_graphs) names.emplace_back(name_of(graph));
  names.insert(names.end(), constraint_graph_names.begin(), constraint_graph_names.end());
  return names;
}

Picture picture_of_code(const Code& code, const Arguments& arguments) {
  CodeGraph chosen = usual_graph(code);
  for (const CodeGraph graph : all_code_graphs) {
    if (arguments.text("--graph") == name_of(graph)) chosen = graph;
  }
  // An endless code repeats a pattern, which a smaller picture shows better.
  const bool is_endless = code.symbol_kind() == SymbolKind::numbers ||
                          (code.symbol_kind() == SymbolKind::words && chosen == CodeGraph::tree);
  const PictureSize usual = is_endless ? PictureSize{.states = 16} : PictureSize{};
  return draw(code, chosen, picture_size(arguments, usual), arguments.limits());
}

Exit run_draw(const Arguments& arguments) {
  if (asks_for_constraint_picture(arguments)) {
    arguments.refuse({"--alphabet", "--signed", "--offset", "--source"}, "is for codes, not constraints");
    write_picture(picture_of_constraint(arguments), arguments);
    return Exit::yes;
  }
  arguments.refuse({"--budget", "--enough"}, "is for constraints, not codes");
  write_picture(picture_of_code(load_codec(arguments, Assumptions::told)->code(), arguments), arguments);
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
                      "By default the tree; of a regex the decoder; with state, the encoder",
                      graph_names()}} +
          constraint_picture_parameters() + picture_parameters(),
      run_draw};
}

}  // namespace codomata::cli
