#include "format_examples.hpp"

#define main gunzip_main  // NOLINT(readability-identifier-naming)
#include "examples/formats/gunzip.cpp"

void codomata::examples::run_gunzip(std::istream& input, std::ostream& output) { gunzip(input, output); }
