// The options of every command that draws.
#pragma once

#include <codomata/automata/dot.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameters picture_parameters();

// What the options ask for, and otherwise `usual`.
[[nodiscard]] PictureSize picture_size(const Arguments& arguments, PictureSize usual = {});

// Writes to -o, in the format of its extension.
void write_picture(Picture picture, const Arguments& arguments);

}  // namespace codomata::cli
