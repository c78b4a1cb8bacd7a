// Lists paths, where a search would list states.
#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

enum class Onward { extend, turn_back, stop };

/// Calls `visit` on the paths from `start` that are not empty, each before those that it begins, in the order
/// of their edges. Returns false if `visit` stopped it. Linear in the paths visited.
bool for_each_path(const Transducer& machine, StateId start, const std::invocable<const Path&> auto& visit) {
  Path path;
  std::vector untried{machine.edges_from(start).begin()};  // after each prefix of the path
  while (!untried.empty()) {
    if (untried.back() == machine.edges_from(path.empty() ? start : machine.target(path.back())).end()) {
      untried.pop_back();
      if (!path.empty()) path.pop_back();
      continue;
    }
    path.push_back(*untried.back()++);
    const Onward onward = visit(path);
    if (onward == Onward::stop) return false;
    if (onward == Onward::extend) {
      untried.push_back(machine.edges_from(machine.target(path.back())).begin());
    } else {
      path.pop_back();
    }
  }
  return true;
}

}  // namespace codomata
