// What `fst` can do.
#pragma once

#include "toolbox/operand.hpp"

namespace codomata::cli {

enum class Arity {
  one,
  one_and_words,
  two,
  several,  // two or more
  chain,    // several, each reading what the one before it writes
};

struct Operation {
  std::string name;
  Arity arity;
  std::string summary;
  Exit (*run)(const Operands&, const Arguments&);
  std::vector<std::string> options{};  // those that it takes, of the ones that not all do
};

// Those that write a machine, and those that write about one.
[[nodiscard]] std::vector<Operation> constructions();
[[nodiscard]] std::vector<Operation> questions();

[[nodiscard]] std::vector<Operation> all_operations();

}  // namespace codomata::cli
