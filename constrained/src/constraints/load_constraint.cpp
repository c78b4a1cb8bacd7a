#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/constrained/constraint.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/core/text.hpp>

#include "automata/src/att/reading.hpp"
#include "core/src/strings.hpp"

namespace codomata {
namespace {

// One of the pieces between "+" signs.
struct SpecPart {
  std::string_view text;
  std::vector<std::string_view> arguments;
  std::optional<Alphabet> alphabet;  // of the parts that were read before it
  const Limits* limits;

  [[nodiscard]] std::uint64_t number(std::size_t at) const {
    return parse_unsigned(arguments[at], fmt::format("in {}, the parameter", in_quotes(text)));
  }
  [[nodiscard]] std::optional<std::uint64_t> bound(std::size_t at) const {
    return lower_case(arguments[at]) == "inf" ? unbounded : std::optional(number(at));
  }
};

Alphabet likely_alphabet(const std::string& letters) {
  const auto is_within = [&](std::string_view set) {
    return letters.find_first_not_of(set) == std::string::npos;
  };
  if (is_within("ACGT")) return Alphabet::of_characters("ACGT");
  if (is_within("0123456789"))
    return Alphabet::digits(std::max(*std::ranges::max_element(letters) - '0' + 1, 2));
  return Alphabet::of_letters_in(letters);
}

Constraint read_forbidden_words(const SpecPart& part) {
  std::string letters;
  for (const std::string_view word : part.arguments) letters += word;
  const Alphabet alphabet = part.alphabet ? *part.alphabet : likely_alphabet(letters);
  std::vector<Word> words;
  try {
    for (const std::string_view word : part.arguments) words.push_back(alphabet.parse(word));
  } catch (const InputError& error) {
    throw InputError(fmt::format("in {}: {}", in_quotes(part.text), error.what()));
  }
  return forbid(alphabet, words, *part.limits);
}

struct FormReader {
  ConstraintForm form;
  std::size_t argument_count;  // 0 for any
  Constraint (*read)(const SpecPart&);
};

constexpr std::array form_readers{
    FormReader{{"rll", "D,K", "at least D and at most K zeros between ones; K may be inf"},
               2,
               [](const SpecPart& part) { return rll(part.number(0), part.bound(1), *part.limits); }},
    FormReader{{"mtr", "J,K", "at most J ones and K zeros in a row; K may be inf"},
               2,
               [](const SpecPart& part) { return mtr(part.number(0), part.bound(1), *part.limits); }},
    FormReader{{"gi", "G,I", "at most G zeros in a row, and I in each of the two interleaves"},
               2,
               [](const SpecPart& part) { return gi(part.number(0), part.number(1), *part.limits); }},
    FormReader{{"rds", "N", "the running sum, with 1 as +1 and 0 as -1, takes N values"},
               1,
               [](const SpecPart& part) { return rds(part.number(0), *part.limits); }},
    FormReader{{"homopolymer", "M", "over ACGT, no base more than M times in a row"},
               1,
               [](const SpecPart& part) { return homopolymer(part.number(0), *part.limits); }},
    FormReader{{"forbid", "WORD,...", "none of these words occurs"}, 0, read_forbidden_words},
    FormReader{{"alphabet", "LETTERS", "any sequence of these letters, as in alphabet:012+forbid:00"},
               1,
               [](const SpecPart& part) {
                 return forbid(Alphabet::of_characters(part.arguments[0]), {}, *part.limits);
               }}};

std::string form_name(std::string_view text) { return lower_case(text.substr(0, text.find(':'))); }

const FormReader* find_form_reader(std::string_view text) {
  const auto* reader =
      std::ranges::find(form_readers, form_name(text), [](const auto& one) { return one.form.name; });
  return reader == form_readers.end() ? nullptr : reader;
}

bool is_existing_path(std::string_view path) {
  std::error_code ignored;
  return path == "-" || std::filesystem::exists(path, ignored);
}

[[noreturn]] void refuse_unknown_constraint(std::string_view text) {
  std::vector<std::string> names;
  std::string forms;
  for (const FormReader& reader : form_readers) {
    names.emplace_back(reader.form.name);
    forms += fmt::format("{}{}:{}", forms.empty() ? "" : ", ", reader.form.name, reader.form.parameters);
  }
  throw InputError(fmt::format("{} is neither a file nor a constraint ({}){}", in_quotes(text), forms,
                               suggestion(form_name(text), names)));
}

Constraint read_constraint_part(std::string_view text, std::optional<Alphabet> alphabet,
                                const AttOptions& att, const Limits& limits) {
  const FormReader* reader = find_form_reader(text);
  const std::size_t colon = text.find(':');
  if ((reader == nullptr || colon == std::string_view::npos) && is_existing_path(text)) {
    const Text file = read_text(std::string(text), limits);
    return {input_side(read_att(file, att, limits), file, att), std::string(text), limits};
  }
  if (reader == nullptr) refuse_unknown_constraint(text);

  SpecPart part{text, {}, std::move(alphabet), &limits};
  if (colon != std::string_view::npos) part.arguments = split(text.substr(colon + 1), ',');
  for (std::string_view& argument : part.arguments) argument = without_outer_spaces(argument);
  const bool fits =
      reader->argument_count == 0 ? !part.arguments.empty() : part.arguments.size() == reader->argument_count;
  if (!fits || std::ranges::any_of(part.arguments, &std::string_view::empty)) {
    throw InputError(fmt::format("{} is not of the form {}:{} ({})", in_quotes(text), reader->form.name,
                                 reader->form.parameters, reader->form.summary));
  }
  return reader->read(part);
}

}  // namespace

Constraint load_constraint(std::string_view definition, const Limits& limits) {
  return load_constraint_with({}, definition, limits);
}

Constraint load_constraint_with(const AttOptions& att, std::string_view definition, const Limits& limits) {
  auto parts = is_existing_path(definition) ? std::vector{definition} : split(definition, '+');
  for (std::string_view& part : parts) part = without_outer_spaces(part);
  if (std::ranges::any_of(parts, &std::string_view::empty)) {
    throw InputError(fmt::format("the constraint {} {}; write one such as rll:2,7 or rll:0,4+rds:6",
                                 in_quotes(definition),
                                 parts.size() == 1 ? "is empty" : "has an empty part"));
  }

  // Lists of forbidden words come last and as one, since the other parts settle their alphabet.
  std::string forbidden;
  std::optional<Constraint> whole;
  const auto add = [&](std::string_view text) {
    const auto part =
        read_constraint_part(text, whole ? std::optional(whole->channel()) : std::nullopt, att, limits);
    whole = whole ? intersect(*whole, part, limits) : part;
  };
  for (const std::string_view part : parts) {
    if (form_name(part) != "forbid" || part.find(':') == std::string_view::npos) {
      add(part);
    } else {
      forbidden += forbidden.empty() ? std::string(part) : "," + std::string(part.substr(part.find(':') + 1));
    }
  }
  if (!forbidden.empty()) add(forbidden);
  return whole.value().renamed(std::string(without_outer_spaces(definition)));
}

std::vector<ConstraintForm> constraint_forms() {
  std::vector<ConstraintForm> forms;
  forms.reserve(form_readers.size());
  for (const FormReader& reader : form_readers) forms.push_back(reader.form);
  return forms;
}

bool is_constraint_form(std::string_view definition) {
  return std::ranges::any_of(split(definition, '+'), [](std::string_view part) {
    return part.find(':') != std::string_view::npos &&
           find_form_reader(without_outer_spaces(part)) != nullptr;
  });
}

}  // namespace codomata
