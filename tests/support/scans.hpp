// Constraints by their definitions, as scans of a string that use no graph.
#pragma once

#include <algorithm>
#include <functional>
#include <string>

#include "support/encoder_runs.hpp"

namespace codomata::testing {

using Scan = std::function<bool(const std::string&)>;

inline Scan forbidding_scan(std::vector<std::string> words) {
  return [words = std::move(words)](const std::string& text) { return holds_none_of(text, words); };
}

inline Scan rll_scan(std::size_t d, std::size_t k) { return forbidding_scan(forbidden_runs(d, k)); }

inline Scan gi_scan(std::size_t g, std::size_t i) {
  return [=](const std::string& text) {
    std::array<std::string, 2> interleaves;
    for (std::size_t at = 0; at < text.size(); ++at) interleaves[at % 2] += text[at];
    return rll_scan(0, g)(text) && std::ranges::all_of(interleaves, rll_scan(0, i));
  };
}

inline Scan rds_scan(int values) {
  return [=](const std::string& text) {
    int sum = 0;
    int low = 0;
    int high = 0;
    for (const char letter : text) {
      sum += letter == '1' ? 1 : -1;
      low = std::min(low, sum);
      high = std::max(high, sum);
    }
    return high - low < values;
  };
}

}  // namespace codomata::testing
