#include <set>
#include <unordered_map>

#include <fmt/core.h>

#include <codomata/core/alphabet.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {
namespace {

std::string advice_on_spaces(const Alphabet& alphabet) {
  for (const std::string& name : alphabet.names()) {
    if (character_size(name) == name.size()) continue;
    return fmt::format("; it has names of several characters, such as {}, so put spaces between the names",
                       in_quotes(name));
  }
  return "";
}

}  // namespace

struct Alphabet::Storage {
  std::vector<std::string> names;
  std::unordered_map<std::string_view, Letter> letters;  // views of `names`
  bool is_characters = true;
};

Alphabet::Alphabet() : storage_(std::make_shared<Storage>()) {}

Alphabet::Alphabet(std::vector<std::string> names) {
  auto storage = std::make_shared<Storage>();
  storage->names = std::move(names);
  storage->letters.reserve(storage->names.size());
  for (const std::string& name : storage->names) {
    if (name.empty()) throw InputError("a letter or symbol has an empty name");
    if (!storage->letters.emplace(name, static_cast<Letter>(storage->letters.size())).second) {
      throw InputError(fmt::format("{} is named twice", in_quotes(name)));
    }
    storage->is_characters = storage->is_characters && character_size(name) == name.size();
  }
  storage_ = std::move(storage);
}

Alphabet Alphabet::of_characters(std::string_view characters) {
  const auto names = split_characters(characters);
  return Alphabet({names.begin(), names.end()});
}

Alphabet Alphabet::of_letters_in(std::string_view text) {
  std::set<std::string_view> names;
  for (const std::string_view character : split_characters(text)) names.insert(character);
  for (const std::string_view digit : {"0", "1"}) {
    if (names.size() < 2) names.insert(digit);
  }
  return Alphabet({names.begin(), names.end()});
}

Alphabet Alphabet::digits(std::size_t radix) {
  constexpr std::string_view all = "0123456789abcdefghijklmnopqrstuvwxyz";
  if (radix < 2 || radix > all.size()) {
    throw InputError(fmt::format("the radix is {}, but must be from 2 to {}", radix, all.size()));
  }
  return of_characters(all.substr(0, radix));
}

Alphabet Alphabet::numbers(std::size_t count) {
  std::vector<std::string> names(count);
  for (std::size_t number = 0; number < count; ++number) names[number] = std::to_string(number);
  return Alphabet(std::move(names));
}

Letter Alphabet::size() const { return static_cast<Letter>(storage_->names.size()); }
std::span<const std::string> Alphabet::names() const { return storage_->names; }
const std::string& Alphabet::name(Letter letter) const { return storage_->names.at(letter); }
bool Alphabet::is_characters() const { return storage_->is_characters; }

std::optional<Letter> Alphabet::find(std::string_view name) const {
  const auto found = storage_->letters.find(name);
  return found == storage_->letters.end() ? std::nullopt : std::optional(found->second);
}

std::string Alphabet::spell(WordView word) const {
  std::string text;
  for (const Letter letter : word) {
    if (!text.empty() && !is_characters()) text += ' ';
    text += name(letter);
  }
  return text;
}

Word Alphabet::parse(std::string_view text) const {
  Word word;
  for (const std::string_view token : is_characters() ? split_characters(text) : split_at_spaces(text)) {
    if (const auto letter = find(token)) {
      word.push_back(*letter);
    } else if (!is_space(token.front())) {
      const std::string place = token == text ? "" : " in " + in_quotes(text);
      throw InputError(
          fmt::format("{}{} is not in the alphabet{}", in_quotes(token), place, advice_on_spaces(*this)));
    }
  }
  return word;
}

bool Alphabet::operator==(const Alphabet& other) const {
  return storage_ == other.storage_ || storage_->names == other.storage_->names;
}

}  // namespace codomata
