// What a subcommand declares, and what it is given.
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <codomata/core/limits.hpp>
#include <codomata/core/text.hpp>

namespace codomata::cli {

enum class Exit { yes = 0, no = 1, bad_call = 2, limit = 3 };

// An option such as "--count" or "-o", or a positional argument such as "CODE". A positional in
// brackets, "[FILE]", may be left out, and one that ends in "..." takes all the rest. An option whose
// value ends in "..." may be repeated.
struct Parameter {
  std::string name;
  std::string value;  // what help calls the option's value; empty for a flag or a positional
  std::string help;
  std::vector<std::string> choices{};
};

using Parameters = std::vector<Parameter>;

[[nodiscard]] Parameters operator+(Parameters first, const Parameters& second);

// The names of the values in some arrays, as the choices of an option.
[[nodiscard]] std::vector<std::string> names_in(const auto&... arrays) {
  std::vector<std::string> names;
  (std::ranges::for_each(arrays, [&](auto value) { names.emplace_back(name_of(value)); }), ...);
  return names;
}

// The values on the command line, by the names of their parameters without brackets or dots.
class Arguments {
 public:
  explicit Arguments(std::map<std::string, std::vector<std::string>> values) : values_(std::move(values)) {}

  [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
  [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
  [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
  // Throws InputError for a value that is not a whole number.
  [[nodiscard]] std::optional<std::uint64_t> number(const std::string& name) const;
  // The one of `values` that the option names.
  template <class Value, std::size_t Size>
  [[nodiscard]] std::optional<Value> choice(const std::string& name,
                                            const std::array<Value, Size>& values) const {
    const auto found =
        std::ranges::find_if(values, [&](Value value) { return text(name) == name_of(value); });
    return found != values.end() ? std::optional(*found) : std::nullopt;
  }
  // A path, or "-" for the standard stream.
  [[nodiscard]] std::string path(const std::string& name) const { return text(name).value_or("-"); }
  // Every subcommand has the options that set them.
  [[nodiscard]] Limits limits() const;
  // Throws the InputError "NAME reason" if one of the options was given.
  void refuse(const std::vector<std::string>& names, std::string_view reason) const;

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

struct Command {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;  // each without the leading "codomata "
  Parameters parameters;
  Exit (*run)(const Arguments&);
};

[[nodiscard]] std::string option_for(Limit limit);

}  // namespace codomata::cli
