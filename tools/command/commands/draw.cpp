#include <codomata/codes/pictures.hpp>

#include "arguments/code_argument.hpp"
#include "arguments/constraint_picture.hpp"
#include "arguments/picture_arguments.hpp"
#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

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
                      "By default the tree; of a regex the decoder; with state, the encoder",
                      graph_names()}} +
          constraint_picture_parameters() + picture_parameters(),
      run_draw};
}

}  // namespace codomata::cli
