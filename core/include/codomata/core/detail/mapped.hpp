#pragma once

#include <functional>
#include <ranges>
#include <vector>

namespace codomata {

/// The results of `function`, which may be a pointer to a member, on the values of `range` in their order.
[[nodiscard]] auto mapped(const std::ranges::sized_range auto& range, const auto& function) {
  std::vector<std::decay_t<decltype(std::invoke(function, *range.begin()))>> results;
  results.reserve(std::ranges::size(range));
  for (const auto& value : range) results.push_back(std::invoke(function, value));
  return results;
}

}  // namespace codomata
