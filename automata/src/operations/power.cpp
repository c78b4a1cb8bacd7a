#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/detail/paths.hpp>
#include <codomata/automata/power.hpp>

namespace codomata {
namespace {

// Refuses a power if it, or a lower one on the way to it, has too many edges.
void check_path_count(const Transducer& machine, std::size_t exponent, const Limits& limits,
                      std::string_view name) {
  const auto saturated = [](double count) { return static_cast<std::uint64_t>(std::min(count, 0x1p63)); };
  StateMap<double> paths(machine.state_count(), 1);
  for (std::size_t length = 1; length <= exponent; ++length) {
    StateMap<double> longer(machine.state_count());
    for (const EdgeId edge : machine.edges()) longer[machine.source(edge)] += paths[machine.target(edge)];
    paths = std::move(longer);
    const double total = std::accumulate(paths.begin(), paths.end(), 0.0);
    limits.check(Limit::edges, saturated(total), name);
    limits.check(Limit::memory, saturated(total * static_cast<double>(length * sizeof(Letter))), name);
    if (total == 0) return;
  }
}

}  // namespace

Transducer power(const Transducer& machine, std::size_t exponent, const Limits& limits) {
  if (exponent == 0) throw InputError("the exponent of a power must be at least 1");
  if (machine.has_addends()) throw InputError("a machine with addends has no powers");
  const std::string name = fmt::format("power {} of the graph", exponent);
  limits.check(Limit::word_length, exponent, name);
  check_path_count(machine, exponent, limits, name);

  TransducerBuilder builder = builder_without_edges(machine, limits, name);
  for (const StateId state : machine.states()) {
    for_each_path(machine, state, [&](const Path& path) {
      if (path.size() < exponent) return Onward::extend;
      builder.add_edge(state, machine.target(path.back()), input_of(machine, path), output_of(machine, path));
      return Onward::turn_back;
    });
  }
  return std::move(builder).build();
}

}  // namespace codomata
