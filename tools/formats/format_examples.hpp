// The programs of docs/examples/formats as functions, for the fuzzer, the tests and the benchmarks. Each
// throws where its program would fail.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <string_view>

namespace codomata::examples {

void run_gunzip(std::istream& input, std::ostream& output);
void run_flac(std::string_view file, std::ostream& output);
// It prints only if there is an output, and returns the number of blocks.
std::size_t run_jpeg(std::string_view file, std::ostream* output);

}  // namespace codomata::examples
