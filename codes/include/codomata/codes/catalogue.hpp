// Turns a name, a list of words or a file into a codec.
#pragma once

#include <functional>
#include <memory>

#include <codomata/automata/att.hpp>
#include <codomata/codes/codec.hpp>
#include <codomata/codes/integer/options.hpp>

namespace codomata {

struct LoadOptions {
  std::optional<Alphabet> channel{};  ///< for tables and regular expressions
  Limits limits{};
  IntegerOptions integers{};  ///< for integer codes
  AttOptions att{};           ///< for AT&T text
  /// It is told if a built-in name hides a file of that name.
  std::function<void(const std::string&)> on_warning = nullptr;
};

/// Codes with a name, such as `golomb:5`.
struct Family {
  std::string name;
  std::string parameters;  ///< how a listing shows them, such as "M"; empty if there are none
  std::string group;       ///< the heading under which a listing shows it
  std::string summary;
  /// Takes the text after the colon, if there is one. Throws InputError if it is wrong.
  std::function<std::unique_ptr<Codec>(std::optional<std::string_view>, const LoadOptions&)> make;
};

/// Reads one kind of file, or returns null if the text is of another kind.
using FileReader = std::function<std::unique_ptr<Codec>(const Text&, const LoadOptions&)>;

class Catalogue {
 public:
  /// Throws InputError if the name is taken.
  void add(Family family);
  /// The reader that was added last is tried first. A file that none takes is a table.
  void add(FileReader reader) { readers_.push_back(std::move(reader)); }

  [[nodiscard]] std::span<const Family> families() const { return families_; }

  /// `definition` is `regex:PATTERN`, a family's name with its parameters, a file, or inline words,
  /// tried in that order. Throws InputError.
  [[nodiscard]] std::unique_ptr<Codec> load(std::string_view definition,
                                            const LoadOptions& options = {}) const;
  /// The codec that the text of a file defines. Throws InputError.
  [[nodiscard]] std::unique_ptr<Codec> read(const Text& text, const LoadOptions& options = {}) const;

 private:
  std::vector<Family> families_;
  std::vector<FileReader> readers_;
};

/// The families and kinds of file of this library.
[[nodiscard]] Catalogue standard_catalogue();

}  // namespace codomata
