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
  return position_ ? DataError(unit_, *position_ + offset, std::string(cause())) : *this;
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
