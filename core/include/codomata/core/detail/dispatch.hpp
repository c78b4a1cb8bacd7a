// Chooses instructions at run time, so that one portable build is fast on newer processors.
#pragma once

#include <concepts>
#include <utility>

#include <codomata/core/detail/tuned_loops.hpp>

namespace codomata {

/// While one for TunedLoop::portable_build lives, this thread runs the loops for any processor. So tests
/// reach them on a newer one.
class HeldBuild {
 public:
  explicit HeldBuild(TunedLoop build) : before_(std::exchange(current, build)) {}
  HeldBuild(const HeldBuild&) = delete;
  HeldBuild& operator=(const HeldBuild&) = delete;
  ~HeldBuild() { current = before_; }

  [[nodiscard]] static bool is_portable() { return current == TunedLoop::portable_build; }

 private:
  static inline constinit thread_local TunedLoop current = TunedLoop::newer_build;
  TunedLoop before_;
};

#if defined(__x86_64__)

/// Whether the processor has AVX2, BMI2, LZCNT and MOVBE.
[[nodiscard]] bool has_newer_instructions();

/// Runs `loop` as compiled for them. It is a copy, so that stores of bytes cannot change what it has
/// captured, and that can stay in registers. Precondition: has_newer_instructions().
template <std::invocable Loop>
[[gnu::target("avx2,bmi,bmi2,lzcnt,movbe"), gnu::flatten]] auto with_newer_instructions(Loop loop) {
  note_work(TunedLoop::newer_build, 1);
  return loop();
}

#endif

/// Runs `loop`, which is compiled twice with all that it calls inlined: for any processor, and for
/// newer ones. Both give the same result.
template <std::invocable Loop>
auto with_best_instructions(const Loop& loop) {
#if defined(__x86_64__)
  if (has_newer_instructions() && !HeldBuild::is_portable()) return with_newer_instructions(loop);
#endif
  note_work(TunedLoop::portable_build, 1);
  return loop();
}

}  // namespace codomata
