// The codes and the messages of the sweep.
#pragma once

#include <codomata/core/bits.hpp>

#include "harness.hpp"

namespace codomata::bench {

// A message, and a code that each call makes anew.
struct Job {
  std::function<void(BitWriter& coded)> encode;
  // Returns a function that tells whether the message came back, so that the check is not timed.
  std::function<std::function<bool()>(BitSpan coded)> decode;
};

struct SweepCase {
  std::string code;
  std::string data;
  std::string reference;
  // For so many bytes of user data, its own job and that of the reference.
  std::function<std::pair<Job, Job>(std::size_t bytes)> jobs;
};

[[nodiscard]] std::vector<SweepCase> integer_cases();
[[nodiscard]] std::vector<SweepCase> stream_cases(const Context& context);

}  // namespace codomata::bench
