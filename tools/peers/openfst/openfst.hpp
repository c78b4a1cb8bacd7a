// OpenFst's library, behind an interface of its own because its headers need C++17.
#pragma once

#include <cstdint>
#include <memory>

namespace codomata::bench {

// Takes a machine edge by edge. The first state is initial, and label 0 is the empty word.
class MachineSink {
 public:
  virtual ~MachineSink() = default;
  virtual std::uint32_t add_state() = 0;
  virtual void set_final(std::uint32_t state) = 0;
  virtual void add_edge(std::uint32_t source, std::uint32_t target, std::uint32_t input,
                        std::uint32_t output) = 0;
};

class OpenFstMachine : public MachineSink {
 public:
  // Sorts the edges and finds the properties, as building one of our machines does.
  virtual void prepare() = 0;
  // Each replaces the machine by the result.
  virtual void determinize() = 0;
  virtual void minimize() = 0;
  // Precondition: no label between the machines is 0.
  virtual void compose(const OpenFstMachine& second) = 0;

  virtual void copy_to(MachineSink& sink) const = 0;
};

[[nodiscard]] std::unique_ptr<OpenFstMachine> make_openfst_machine();

}  // namespace codomata::bench
