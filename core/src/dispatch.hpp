// Chooses instructions at run time, so that one portable build is fast on newer processors.
#pragma once

#include <concepts>

namespace codomata {

#if defined(__x86_64__)

/// Whether the processor has AVX2, BMI2, LZCNT and MOVBE.
[[nodiscard]] bool has_newer_instructions();

/// Runs `loop` as compiled for them. Precondition: has_newer_instructions().
template <std::invocable Loop>
[[gnu::target("avx2,bmi,bmi2,lzcnt,movbe"), gnu::flatten]] auto with_newer_instructions(const Loop& loop) {
  return loop();
}

#endif

/// Runs `loop`, which is compiled twice with all that it calls inlined: for any processor, and for
/// newer ones. Both give the same result.
template <std::invocable Loop>
auto with_best_instructions(const Loop& loop) {
#if defined(__x86_64__)
  if (has_newer_instructions()) return with_newer_instructions(loop);
#endif
  return loop();
}

}  // namespace codomata
