#include <fmt/core.h>

#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/integer/family.hpp>
#include <codomata/codes/integer/source.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {

ParameterReader::ParameterReader(std::optional<std::string_view> text) {
  if (!text) return;
  for (const std::string_view field : split(*text, ',')) fields_.emplace_back(without_outer_spaces(field));
}

const std::string& ParameterReader::next_field(std::string_view name) {
  if (!has_more()) throw InputError(fmt::format("{} is missing", name));
  return fields_[next_++];
}

void ParameterReader::record(std::string_view spelling) {
  canonical_ += fmt::format("{}{}", canonical_.empty() ? ':' : ',', spelling);
}

std::uint64_t ParameterReader::number(std::string_view name, std::uint64_t least, std::uint64_t greatest) {
  const std::string& field = next_field(name);
  const auto value = to_unsigned(field);
  if (!value || *value < least || *value > greatest) {
    throw InputError(
        fmt::format("{} must be a number from {} to {}, not {}", name, least, greatest, in_quotes(field)));
  }
  record(std::to_string(*value));
  return *value;
}

std::uint64_t ParameterReader::optional_number(std::string_view name, std::uint64_t least,
                                               std::uint64_t greatest) {
  if (has_more() && to_unsigned(fields_[next_]) != least) return number(name, least, greatest);
  if (has_more()) ++next_;
  return least;
}

std::vector<std::uint64_t> ParameterReader::numbers(std::string_view name, std::uint64_t least,
                                                    std::uint64_t greatest) {
  std::vector<std::uint64_t> values;
  while (values.empty() || has_more()) values.push_back(number(name, least, greatest));
  return values;
}

std::string ParameterReader::bits(std::string_view name, std::size_t longest) {
  const std::string& field = next_field(name);
  if (field.empty() || field.size() > longest || field.find_first_not_of("01") != std::string::npos) {
    throw InputError(
        fmt::format("{} must be 1 to {} bits, such as 011, not {}", name, longest, in_quotes(field)));
  }
  record(field);
  return field;
}

bool ParameterReader::take(std::string_view word) {
  if (!has_more() || fields_[next_] != word) return false;
  record(fields_[next_++]);
  return true;
}

ParameterTrials each_number(std::uint64_t least, std::uint64_t greatest) {
  return [=](const IntegerSource& /*source*/) {
    std::vector<std::string> trials;
    for (WideNumber number = least; number <= greatest; ++number) trials.push_back(fmt::format("{}", number));
    return trials;
  };
}

ParameterTrials each_width(std::uint64_t least, std::uint64_t greatest) {
  return [=](const IntegerSource& source) {
    const std::uint64_t digits =
        binary_digits(static_cast<std::uint64_t>(source.points().back().value)).size();
    return each_number(least, std::clamp(digits, least, greatest))(source);
  };
}

IntegerCode IntegerFamily::make(std::optional<std::string_view> text, const Limits& limits) const {
  try {
    ParameterReader reader(text);
    IntegerGraph graph(limits);
    const Subcode all = words(graph, reader);
    if (reader.has_more())
      throw InputError(parameters.empty() ? "it has no parameters" : "too many parameters");
    return {name + reader.canonical(), std::move(graph), all, limits};
  } catch (const InputError& error) {
    const bool needs_colon = !parameters.empty() && !parameters.starts_with('[');
    throw InputError(fmt::format("{}{}{}: {}", name, needs_colon ? ":" : "", parameters, error.what()));
  }
}

IntegerCode integer_code(std::string_view definition, const Limits& limits) {
  const std::string_view name = definition.substr(0, definition.find(':'));
  const auto text = name == definition ? std::nullopt : std::optional(definition.substr(name.size() + 1));
  std::vector<std::string> names;
  for (const IntegerFamily& family : integer_families()) {
    if (family.name == name) return family.make(text, limits);
    names.push_back(family.name);
  }
  throw InputError(
      fmt::format("{} is not a built-in integer code{}", in_quotes(name), suggestion(name, names)));
}

Family catalogue_entry(IntegerFamily family) {
  Family entry{family.name, family.parameters, "Integer codes", family.summary, {}};
  entry.make = [family = std::move(family)](std::optional<std::string_view> text,
                                            const LoadOptions& options) {
    return std::make_unique<IntegerCodec>(family.make(text, options.limits), options.integers);
  };
  return entry;
}

}  // namespace codomata
