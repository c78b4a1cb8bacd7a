#include <sstream>

#include "format_examples.hpp"
#include "promises.hpp"
#include "targets.hpp"

namespace codomata::fuzz {

void fuzz_gunzip(std::string_view input) {
  std::istringstream file{std::string(input)};
  std::ostringstream data;
  attempt([&] { examples::run_gunzip(file, data); });
}

void fuzz_flac(std::string_view input) {
  std::ostringstream samples;
  attempt([&] { examples::run_flac(input, samples); });
}

void fuzz_jpeg(std::string_view input) {
  attempt([&] { return examples::run_jpeg(input, nullptr); });
}

}  // namespace codomata::fuzz
