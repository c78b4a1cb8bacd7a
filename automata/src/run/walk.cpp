#include "walk.hpp"

#include <codomata/automata/literal.hpp>

namespace codomata {
namespace {

Transducer sequential_form(const Transducer& machine, const Limits& limits) {
  if (!machine.is_deterministic() || machine.initial_states().empty()) {
    throw PropertyError("only a deterministic machine with an initial state can be run edge by edge");
  }
  return literal_form(machine, limits);
}

}  // namespace

Walk::Walk(const Transducer& machine, const Ports& ports, const Limits& limits)
    : tape_(sequential_form(machine, limits), ports), state_(machine.initial_states()[0]) {
  note_word_start();
}

void Walk::note_word_start() {
  if (tape_.machine().is_final(state_) && tape_.machine().final_output(state_).empty())
    word_start_ = position_;
}

void Walk::feed(BitSpan input, BitWriter& output) {
  const Transducer& machine = tape_.machine();
  const unsigned width = tape_.ports().input.width();
  for (std::size_t bit = 0; bit + width <= input.size(); bit += width) {
    const Letter letter = tape_.letter(input.field(bit, width), position_);
    const auto edges = machine.edges_reading(state_, letter);
    if (edges.empty()) tape_.throw_dead_end(letter, position_, word_start_);
    tape_.write_edge(edges[0], position_++, output);
    state_ = machine.target(edges[0]);
    note_word_start();
  }
}

void Walk::finish(BitWriter& output) {
  if (!tape_.machine().is_final(state_)) tape_.throw_cut_off(position_, word_start_);
  tape_.write_word(tape_.machine().final_output(state_), position_, output);
}

void Walk::jump(StateId state, std::uint64_t letters) {
  if (letters == 0) return;
  state_ = state;
  position_ += letters;
  word_start_.reset();
  note_word_start();
}

Transcoder walking_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return Walk(machine, ports, limits);
}

}  // namespace codomata
