// Random machines whose edges may read or write nothing, and what they do by brute force.
#pragma once

#include <random>
#include <set>
#include <string>

#include <codomata/automata/transducer.hpp>

namespace codomata::testing {

struct LooseShape {
  unsigned states = 4;
  unsigned edges = 7;
  std::string inputs = "ab";
  std::string outputs = "ab";  // none for an automaton
  unsigned longest_output = 2;
  unsigned empty_inputs_in_ten = 2;
  bool is_deterministic = false;
};

// State 0 is initial.
[[nodiscard]] Transducer loose_machine(std::mt19937& random, const LooseShape& shape);

// Pairs of an input and an output.
using Behaviour = std::set<std::pair<std::string, std::string>>;

// The pairs within those lengths.
[[nodiscard]] Behaviour behaviour(const Transducer& machine, std::size_t longest_input,
                                  std::size_t longest_output);

}  // namespace codomata::testing
