#include "walk.hpp"

namespace codomata {

Transcoder table_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return Walk(machine, ports, limits);
}

Transcoder runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return machine.is_deterministic() && !machine.initial_states().empty()
             ? table_runner(machine, ports, limits)
             : covering_runner(machine, ports, limits);
}

}  // namespace codomata
