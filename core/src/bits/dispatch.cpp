#include <codomata/core/detail/dispatch.hpp>

#if defined(__x86_64__)

#include <cpuid.h>

namespace codomata {

bool has_newer_instructions() {
  static const bool has_all = [] {
    const auto has_flag = [](unsigned leaf, unsigned flag) {
      unsigned ignored = 0;
      unsigned flags = 0;
      return __get_cpuid(leaf, &ignored, &ignored, &flags, &ignored) != 0 && (flags & flag) != 0;
    };
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2") && has_flag(1, bit_MOVBE) && has_flag(0x80000001, bit_LZCNT);
  }();
  return has_all;
}

}  // namespace codomata

#endif
