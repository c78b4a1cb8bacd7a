#include <fmt/core.h>

#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/relabel.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

class Translation {
 public:
  Translation(const Alphabet& from, const Alphabet& to) : from_(from) {
    for (const std::string& name : from.names()) letters_.push_back(to.find(name));
  }

  // The view lasts until the next call.
  WordView operator()(WordView word) {
    word_.clear();
    for (const Letter letter : word) {
      const std::optional<Letter> match = letters_[letter];
      if (!match) throw InputError(fmt::format("{} is not in the alphabet", in_quotes(from_.name(letter))));
      word_.push_back(*match);
    }
    return word_;
  }

 private:
  Alphabet from_;
  std::vector<std::optional<Letter>> letters_;
  Word word_;
};

}  // namespace

Alphabet merged(const Alphabet& first, const Alphabet& second) {
  if (first == second) return first;
  std::vector<std::string> names(first.names().begin(), first.names().end());
  for (const std::string& name : second.names()) {
    if (!first.find(name)) names.push_back(name);
  }
  return Alphabet(std::move(names));
}

Transducer relabel(const Transducer& machine, const Alphabet& input, const Alphabet& output) {
  if (machine.input_alphabet() == input && machine.output_alphabet() == output) return machine;
  Translation read(machine.input_alphabet(), input);
  Translation written(machine.output_alphabet(), output);
  TransducerBuilder builder = builder_with_ends(machine, input, output);
  for (const StateId state : machine.final_states())
    builder.set_final(state, written(machine.final_output(state)));
  for (const EdgeId edge : machine.edges()) {
    builder.add_edge(machine.source(edge), machine.target(edge), read(machine.input(edge)),
                     written(machine.output(edge)), machine.addend(edge));
  }
  return std::move(builder).build();
}

}  // namespace codomata
