// The argument CODE, with the options that qualify it.
#pragma once

#include <codomata/codes/catalogue.hpp>

#include "shell/command.hpp"

namespace codomata::cli {

// The built-in codes and kinds of file of all the libraries.
[[nodiscard]] const Catalogue& catalogue();

[[nodiscard]] Parameters code_parameters();
[[nodiscard]] std::unique_ptr<Codec> load_codec(const Arguments& arguments);

// Throws InputError if more than one of the arguments, and of `others` that the command reads, is "-".
void refuse_shared_standard_input(const Arguments& arguments, std::vector<std::string> others = {});

[[nodiscard]] Parameter sign_option();
[[nodiscard]] IntegerOptions integer_options(const Arguments& arguments);

[[nodiscard]] Parameter output_option();

}  // namespace codomata::cli
