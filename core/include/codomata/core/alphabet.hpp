#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <codomata/core/word.hpp>

namespace codomata {

/// The names of letters 0, 1, 2 and so on: a channel's characters or a source's symbols.
/// It is immutable, and copies share their storage.
class Alphabet {
 public:
  Alphabet();
  /// Throws InputError if a name is empty or repeated.
  explicit Alphabet(std::vector<std::string> names);

  /// One letter for each UTF-8 character of `characters`, in order.
  [[nodiscard]] static Alphabet of_characters(std::string_view characters);
  /// The distinct characters of `text` in Unicode order. A channel has at least two letters, so 0
  /// and then 1 are added as needed.
  [[nodiscard]] static Alphabet of_letters_in(std::string_view text);
  /// 0 to 9, then a to z. Throws InputError unless 2 <= radix <= 36.
  [[nodiscard]] static Alphabet digits(std::size_t radix);
  [[nodiscard]] static Alphabet binary() { return digits(2); }
  /// The decimal numbers below `count`.
  [[nodiscard]] static Alphabet numbers(std::size_t count);

  [[nodiscard]] Letter size() const;
  [[nodiscard]] std::span<const std::string> names() const;
  /// Throws std::out_of_range for a letter that is not below size().
  [[nodiscard]] const std::string& name(Letter letter) const;
  [[nodiscard]] std::optional<Letter> find(std::string_view name) const;
  /// Whether every name is a single character.
  [[nodiscard]] bool is_characters() const;

  /// The names of the letters: side by side if is_characters(), otherwise with spaces between.
  [[nodiscard]] std::string spell(WordView word) const;
  /// The inverse of spell(); other white space is ignored. Throws InputError for an unknown name.
  [[nodiscard]] Word parse(std::string_view text) const;

  bool operator==(const Alphabet& other) const;

 private:
  struct Storage;
  std::shared_ptr<const Storage> storage_;
};

}  // namespace codomata
