// Labels that are words of characters, and words that are typed as labels.
#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/ambiguity.hpp>
#include <codomata/automata/detail/att_lines.hpp>
#include <codomata/automata/detail/att_reading.hpp>
#include <codomata/automata/detail/copy.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

Alphabet characters_of(std::span<const std::string> names) {
  std::set<std::string_view> characters;
  for (const std::string& name : names) {
    for (const std::string_view character : split_characters(name)) characters.insert(character);
  }
  return Alphabet({characters.begin(), characters.end()});
}

bool is_tag(std::string_view name) {
  return name.size() > 1 && std::string_view("<[+#@").find(name[0]) != std::string_view::npos;
}

std::vector<std::string> names_but_tags(const Alphabet& alphabet) {
  std::vector<std::string> names(alphabet.names().begin(), alphabet.names().end());
  std::erase_if(names, is_tag);
  return names;
}

bool has_few_characters(const std::vector<std::string>& names) {
  constexpr Letter bases_of_dna = 4;
  const Alphabet characters = characters_of(names);
  return characters.size() <= bases_of_dna ||
         std::ranges::all_of(characters.names(), [](auto& name) { return to_unsigned(name).has_value(); });
}

bool may_split_in_two_ways(const std::vector<std::string>& names, const Limits& limits) {
  const Alphabet characters = characters_of(names);
  try {
    TransducerBuilder flower(characters, {}, limits);
    const StateId centre = flower.add_root();
    for (const std::string& name : names) flower.add_edge(centre, centre, characters.parse(name));
    return find_ambiguity(std::move(flower).build(), limits).has_value();
  } catch (const LimitError&) {
    return true;
  }
}

}  // namespace

Transducer split_labels(const Transducer& machine, const Limits& limits) {
  const Alphabet inputs = characters_of(machine.input_alphabet().names());
  const Alphabet outputs = characters_of(machine.output_alphabet().names());
  const auto read = [&](WordView word) { return inputs.parse(machine.input_alphabet().spell(word)); };
  const auto write = [&](WordView word) { return outputs.parse(machine.output_alphabet().spell(word)); };
  return map_labels(machine, inputs, outputs, read, write, limits);
}

void note_word_labels(std::span<const Transducer> machines, const AttOptions& options, const Limits& limits) {
  if (!options.on_note || options.has_word_labels || options.has_numeric_labels || options.input_symbols ||
      options.output_symbols)
    return;
  const auto is_long = [](const std::string& name) { return character_size(name) < name.size(); };
  const auto note = [&](const std::string& name) {
    options.on_note(fmt::format(
        "the label {} is read as one letter; `words` reads it as a word of characters", in_quotes(name)));
  };
  std::set<std::string> distinct;
  for (const Transducer& machine : machines) {
    for (const Alphabet& side : {machine.input_alphabet(), machine.output_alphabet()}) {
      const std::vector<std::string> names = names_but_tags(side);
      const auto word = std::ranges::find_if(names, is_long);
      if (word != names.end() && has_few_characters(names)) return note(*word);
      distinct.insert(names.begin(), names.end());
    }
  }
  const std::vector<std::string> names(distinct.begin(), distinct.end());
  const auto word = std::ranges::find_if(names, is_long);
  if (word != names.end() && may_split_in_two_ways(names, limits)) note(*word);
}

Word parse_att_word(const Alphabet& alphabet, std::string_view text) {
  try {
    return alphabet.parse(text);
  } catch (const InputError&) {
    if (const auto letter = alphabet.find(text)) return {*letter};
  }
  Word word;
  for (const std::string_view field : split_at_spaces(text)) {
    const std::string name = name_in_field(field);
    const auto letter = alphabet.find(field) ? alphabet.find(field) : alphabet.find(name);
    append(word, letter ? Word{*letter} : alphabet.parse(name));
  }
  return word;
}

std::string spell_att_word(const Alphabet& alphabet, WordView word) {
  if (alphabet.is_characters()) return alphabet.spell(word);
  std::string text;
  for (const Letter letter : word) {
    const std::string& name = alphabet.name(letter);
    (text += text.empty() ? "" : " ") += std::ranges::any_of(name, is_space) ? field_for_name(name) : name;
  }
  return text;
}

}  // namespace codomata
