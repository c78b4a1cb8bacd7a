#include <fmt/core.h>

#include <codomata/core/detail/first_error.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {

void Error::prepend(const std::string& context) {
  static_cast<std::runtime_error&>(*this) = std::runtime_error(fmt::format("{}: {}", context, what()));
  cause_start_ += context.size() + 2;
}

void Error::locate(Place place) {
  prepend(place.name +
          (place.line ? fmt::format("{}{}", place.name.empty() ? "line " : ":", *place.line) : "") +
          (place.column ? fmt::format(", column {}", *place.column) : ""));
  if (!place_.name.empty()) return;
  place_ = {std::move(place.name), place_.line ? place_.line : place.line,
            place_.column ? place_.column : place.column};
}

DataError::DataError(std::string_view unit, std::uint64_t position, const std::string& cause)
    : InputError(cause), unit_(unit), position_(position) {
  prepend(fmt::format("at {} {}", unit, position));
}

DataError DataError::shifted(std::uint64_t offset) const {
  if (!position_) return *this;
  const std::string note = word_start_note(unit_, 0);
  const std::string_view lead = std::string_view(note).substr(0, note.size() - 2);
  const std::size_t at = cause().rfind(lead);
  const auto start = at == std::string_view::npos
                         ? std::nullopt
                         : to_unsigned(cause().substr(0, cause().size() - 1).substr(at + lead.size()));
  return {unit_, *position_ + offset,
          start ? std::string(cause().substr(0, at)) + word_start_note(unit_, *start + offset)
                : std::string(cause())};
}

std::string word_start_note(std::string_view unit, std::uint64_t start) {
  return fmt::format(" (the word starts at {} {})", unit, start);
}

InputError error_about(std::string_view name, const std::string& sentence) {
  InputError error(sentence);
  error.place_.name = name;
  return error;
}

DataError first_error(std::string_view unit, Damage damage, const DataError& error) {
  if (damage.count == 0 || error.position().value_or(UINT64_MAX) <= damage.first_position) return error;
  return {unit, damage.first_position, fmt::format("the stream is damaged; then {}", error.what())};
}

}  // namespace codomata
