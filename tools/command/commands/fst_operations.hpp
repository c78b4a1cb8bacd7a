// What `fst` can do.
#pragma once

#include <codomata/automata/detail/toolbox.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

struct Operation {
  std::string name;
  Arity arity;
  std::string summary;
  std::function<Exit(const Operands&, const Arguments&)> run;
  std::vector<std::string> options;  // those that it takes, of the ones that not all do
};

[[nodiscard]] std::vector<Operation> all_operations();

}  // namespace codomata::cli
