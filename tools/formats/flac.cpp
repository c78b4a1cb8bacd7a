#include "format_examples.hpp"

#define main flac_main  // NOLINT(readability-identifier-naming)
#include "examples/formats/flac.cpp"

void codomata::examples::run_flac(std::string_view file, std::ostream& output) { decode_flac(file, output); }
