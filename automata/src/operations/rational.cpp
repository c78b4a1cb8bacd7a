#include <codomata/automata/builder.hpp>
#include <codomata/automata/rational.hpp>
#include <codomata/automata/relabel.hpp>

namespace codomata {
namespace {

// Lays machines side by side, and then says where paths start, go on and end.
class Splice {
 public:
  struct Part {
    Transducer machine;
    StateId first;

    [[nodiscard]] StateId operator[](StateId state) const {
      return state_at(index_of(first) + index_of(state));
    }
  };

  Splice(const Transducer& first, const Transducer& second, const Limits& limits)
      : input_(merged(first.input_alphabet(), second.input_alphabet())),
        output_(merged(first.output_alphabet(), second.output_alphabet())),
        builder_(input_, output_, limits) {}

  Part add(const Transducer& machine) {
    Part part{relabel(machine, input_, output_), builder_.add_states(machine.state_count())};
    for (const EdgeId edge : part.machine.edges()) {
      builder_.copy_edge(part[part.machine.source(edge)], part[part.machine.target(edge)], part.machine,
                         edge);
    }
    return part;
  }

  void start_in(const Part& part) {
    for (const StateId state : part.machine.initial_states()) builder_.set_initial(part[state]);
  }

  void end_in(const Part& part) {
    for (const StateId state : part.machine.states())
      builder_.copy_finality(part[state], part.machine, state);
  }

  // Leads from the ends of one part to the starts of another, through a new state.
  StateId link(const Part& from, const Part& to) {
    const StateId hub = builder_.add_state();
    for (const StateId state : from.machine.final_states()) {
      builder_.add_edge(from[state], hub, {}, from.machine.final_output(state));
    }
    for (const StateId state : to.machine.initial_states()) builder_.add_edge(hub, to[state], {});
    return hub;
  }

  void start_and_end_at(StateId state) {
    builder_.set_initial(state);
    builder_.set_final(state);
  }

  Transducer build() && { return std::move(builder_).build(); }

 private:
  Alphabet input_;
  Alphabet output_;
  TransducerBuilder builder_;
};

}  // namespace

Transducer unite(const Transducer& first, const Transducer& second, const Limits& limits) {
  Splice splice(first, second, limits);
  for (const Transducer& machine : {first, second}) {
    const Splice::Part part = splice.add(machine);
    splice.start_in(part);
    splice.end_in(part);
  }
  return std::move(splice).build();
}

Transducer concatenate(const Transducer& first, const Transducer& second, const Limits& limits) {
  Splice splice(first, second, limits);
  const Splice::Part head = splice.add(first);
  const Splice::Part tail = splice.add(second);
  splice.start_in(head);
  splice.link(head, tail);
  splice.end_in(tail);
  return std::move(splice).build();
}

Transducer star(const Transducer& machine, const Limits& limits) {
  Splice splice(machine, machine, limits);
  const Splice::Part body = splice.add(machine);
  splice.start_and_end_at(splice.link(body, body));
  return std::move(splice).build();
}

}  // namespace codomata
