#include "arguments/constraint_picture.hpp"

#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/identity.hpp>
#include <codomata/automata/info.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/constrained/pictures.hpp>

#include "arguments/att_arguments.hpp"
#include "arguments/constraint_arguments.hpp"
#include "arguments/picture_arguments.hpp"
#include "output/print.hpp"

namespace codomata::cli {
namespace {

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

}  // namespace

Parameters constraint_picture_parameters() {
  return search_parameters() +
         Parameters{{"--round", "N", "Only this round of a constraint's splitting, counted from 0"}};
}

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

}  // namespace codomata::cli
