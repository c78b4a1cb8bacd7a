#pragma once

#include <codomata/automata/runner.hpp>

namespace codomata::testing {

// A table runner that has served enough calls to build its byte table.
inline Transcoder seasoned_runner(const Transducer& machine, const Ports& ports) {
  Transcoder runner = table_runner(machine, ports);
  BitWriter ignored;
  for (std::size_t call = 0; call < std::size_t{4} * machine.state_count(); ++call)
    Transcoder(runner).feed({}, ignored);
  return runner;
}

}  // namespace codomata::testing
