// libFuzzer's entry. The variable CODOMATA_FUZZ_TARGET names the target; tools/fuzz sets it.
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "targets.hpp"

namespace {

const codomata::fuzz::Target& chosen_target() {
  const auto& targets = codomata::fuzz::all_targets;
  const char* name = std::getenv("CODOMATA_FUZZ_TARGET");
  const auto* target = std::ranges::find(targets, name == nullptr ? "" : name, &codomata::fuzz::Target::name);
  if (target != targets.end()) return *target;
  std::fputs("CODOMATA_FUZZ_TARGET must name a target\n", stderr);
  std::_Exit(2);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const codomata::fuzz::Target& target = chosen_target();
  target.run({reinterpret_cast<const char*>(data), size});
  return 0;
}
