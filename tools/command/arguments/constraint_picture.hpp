// What `draw` does with a constraint.
#pragma once

#include <array>

#include <codomata/automata/dot.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

// The values of --graph that only a constraint has. It also has "encoder".
inline constexpr std::array<std::string_view, 3> constraint_graph_names{"constraint", "power", "splitting"};

[[nodiscard]] Parameters constraint_picture_parameters();

// Whether CODE is to be read as a constraint: by its form, its extension .att, or the options.
[[nodiscard]] bool asks_for_constraint_picture(const Arguments& arguments);

[[nodiscard]] Picture picture_of_constraint(const Arguments& arguments);

}  // namespace codomata::cli
