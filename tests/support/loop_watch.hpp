// Makes sure that a test reached the tuned loop that it is about.
#pragma once

#include <algorithm>
#include <vector>

#include <doctest/doctest.h>

#include <codomata/core/detail/dispatch.hpp>

namespace codomata::testing {

// What the loops have done in this thread since it was made.
class LoopWatch {
 public:
  [[nodiscard]] bool ran(TunedLoop loop) const {
    return loop_work.at(static_cast<std::size_t>(loop)) > before_.at(static_cast<std::size_t>(loop));
  }
  [[nodiscard]] bool ran_any(const std::vector<TunedLoop>& loops) const {
    return std::ranges::any_of(loops, [&](TunedLoop loop) { return ran(loop); });
  }

 private:
  LoopWork before_ = loop_work;
};

inline const std::vector all_byte_lanes{TunedLoop::lanes_of_4, TunedLoop::lanes_of_8, TunedLoop::lanes_of_40};
inline const std::vector all_field_lanes{TunedLoop::fields_after_zeros, TunedLoop::fields_after_ones,
                                         TunedLoop::fields_after_zeros_and_tail,
                                         TunedLoop::fields_after_ones_and_tail};

// The build that this processor runs unless it is held to the portable one.
[[nodiscard]] inline TunedLoop best_build() {
#if defined(__x86_64__)
  if (has_newer_instructions()) return TunedLoop::newer_build;
#endif
  return TunedLoop::portable_build;
}

// Runs `work`, and if it reaches a loop that is compiled twice, again with the portable build. Each time
// only that build may run, and one of the `expected` loops must, if there are any.
void in_each_build(const std::vector<TunedLoop>& expected, const std::invocable auto& work) {
  const auto run_in = [&](TunedLoop build) {
    const LoopWatch watch;
    const HeldBuild held(build);
    work();
    INFO("the ", std::string(build == TunedLoop::newer_build ? "newer" : "portable"), " build");
    if (!expected.empty()) CHECK(watch.ran_any(expected));
    CHECK_FALSE(
        watch.ran(build == TunedLoop::newer_build ? TunedLoop::portable_build : TunedLoop::newer_build));
    return watch.ran(build);
  };
  if (run_in(best_build()) && best_build() != TunedLoop::portable_build)
    CHECK(run_in(TunedLoop::portable_build));
}

}  // namespace codomata::testing
