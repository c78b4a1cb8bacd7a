// Integer codes by name.
#pragma once

#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/integer/integer_code.hpp>

namespace codomata {

class IntegerSource;

/// Reads the parameters after the colon, one by one. Each call throws an InputError that names the
/// parameter if it is missing or wrong.
class ParameterReader {
 public:
  explicit ParameterReader(std::optional<std::string_view> text);

  [[nodiscard]] bool has_more() const { return next_ < fields_.size(); }
  [[nodiscard]] std::uint64_t number(std::string_view name, std::uint64_t least, std::uint64_t greatest);
  /// `least` if it is left out.
  [[nodiscard]] std::uint64_t optional_number(std::string_view name, std::uint64_t least,
                                              std::uint64_t greatest);
  /// All that remain, at least one.
  [[nodiscard]] std::vector<std::uint64_t> numbers(std::string_view name, std::uint64_t least,
                                                   std::uint64_t greatest);
  /// One to `longest` characters 0 and 1.
  [[nodiscard]] std::string bits(std::string_view name, std::size_t longest);
  /// Passes over the next parameter if it is `word`.
  [[nodiscard]] bool take(std::string_view word);

  /// What was read, in one spelling for each meaning: ":5" for "05", and nothing for a default.
  [[nodiscard]] const std::string& canonical() const { return canonical_; }

 private:
  [[nodiscard]] const std::string& next_field(std::string_view name);
  void record(std::string_view spelling);

  std::vector<std::string> fields_;
  std::size_t next_ = 0;
  std::string canonical_;
};

/// Gives the parameters, as they stand after the colon, that are worth trying on a source with values
/// in 0..2^64 - 1.
using ParameterTrials = std::function<std::vector<std::string>(const IntegerSource&)>;

/// One parameter, from `least` to `greatest`.
[[nodiscard]] ParameterTrials each_number(std::uint64_t least, std::uint64_t greatest);

/// The same, but no more than the binary digits of the source's greatest point.
[[nodiscard]] ParameterTrials each_width(std::uint64_t least, std::uint64_t greatest);

struct IntegerFamily {
  std::string name;
  std::string parameters;  ///< as in Family
  std::string summary;
  std::function<Subcode(IntegerGraph&, ParameterReader&)> words;
  ParameterTrials trials{};  ///< without them, it is tried with no parameters

  /// Throws InputError if `text`, what follows the colon, is wrong.
  [[nodiscard]] IntegerCode make(std::optional<std::string_view> text, const Limits& limits = {}) const;
};

/// The built-in families.
[[nodiscard]] std::span<const IntegerFamily> integer_families();

/// A built-in code, such as "gamma" or "golomb:5". Throws InputError.
[[nodiscard]] IntegerCode integer_code(std::string_view definition, const Limits& limits = {});

/// The entry with which a Catalogue loads the family's codes as IntegerCodec.
[[nodiscard]] Family catalogue_entry(IntegerFamily family);

}  // namespace codomata
