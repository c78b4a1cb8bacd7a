#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/relabel.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// The function from words of one alphabet to those of the other. Its result lasts until its next call.
auto translation(const Alphabet& from, const Alphabet& to) {
  std::vector<std::optional<Letter>> matches;
  for (const std::string& name : from.names()) matches.push_back(to.find(name));
  return [&from, matches = std::move(matches), translated = Word()](WordView word) mutable -> WordView {
    translated.clear();
    for (const Letter letter : word) {
      if (!matches[letter]) throw InputError(in_quotes(from.name(letter)) + " is not in the alphabet");
      translated.push_back(*matches[letter]);
    }
    return translated;
  };
}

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
  return map_labels(machine, input, output, translation(machine.input_alphabet(), input),
                    translation(machine.output_alphabet(), output));
}

}  // namespace codomata
