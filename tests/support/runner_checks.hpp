// Holds one runner equal to another.
#pragma once

#include <codomata/automata/runner.hpp>

#include "support/brute_force.hpp"
#include "support/loop_watch.hpp"

namespace codomata::testing {

// The output and then the error or the damage, when the input comes in pieces that end at `cuts`. Each piece
// has a buffer of its own, so that the sanitizers see any read past it.
inline std::string run_in_pieces(Transcoder runner, BitSpan input, std::vector<std::size_t> cuts = {}) {
  BitWriter output;
  std::string error;
  cuts.push_back(input.size());
  try {
    std::size_t start = 0;
    for (const std::size_t end : cuts) {
      const BitSpan piece = input.first(end).after(start);
      const std::vector<std::uint8_t> bytes(piece.bytes().begin(), piece.bytes().end());
      runner.feed(BitSpan(bytes).after(piece.offset()).first(piece.size()), output);
      start = end;
    }
    runner.finish(output);
    if (const Damage damage = runner.damage(); damage.count > 0)
      error = std::to_string(damage.count) + " from " + std::to_string(damage.first_position);
  } catch (const DataError& fault) {
    error = "fault at " + std::to_string(fault.position().value());
  }
  return std::string(output.bits().chars()) + std::to_string(output.size()) + error;
}

// The input of a random successful path, of at least `length` letters.
inline Word random_walk(const Transducer& machine, Random& random, std::size_t length) {
  Word input;
  StateId state = machine.initial_states()[0];
  while (input.size() < length || !machine.is_final(state)) {
    const EdgeId edge = machine.edges_from(state)[random.below(machine.edges_from(state).size())];
    append(input, machine.input(edge));
    state = machine.target(edge);
  }
  return input;
}

// On a valid input in letters of `width` bits, a cut one and a damaged one, whole and in two pieces. One of
// `loops`, if there are any, must work on the valid one.
inline void check_against(const Transcoder& plain, const Transcoder& fast, BitSpan valid, unsigned width,
                          Random& random, std::vector<TunedLoop> loops) {
  const auto place = [&] { return std::size_t{random.below(valid.size() / width)} * width; };
  BitWriter damaged;
  damaged.write(valid.first(place()));
  damaged.write(random.below(UINT32_MAX), std::min(width * 4, 64U));
  damaged.write(valid.after(std::min(damaged.size(), valid.size())));
  for (const BitSpan input : {valid, valid.first(place()), damaged.bits()}) {
    const std::string expected = run_in_pieces(plain, input);
    const std::size_t cut = std::min(place(), input.size());
    in_each_build(std::exchange(loops, {}), [&] {
      CHECK((run_in_pieces(fast, input) == expected));
      CHECK((run_in_pieces(fast, input, {cut}) == expected));
    });
  }
}

}  // namespace codomata::testing
