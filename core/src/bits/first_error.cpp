#include <fmt/core.h>

#include <codomata/core/detail/first_error.hpp>

namespace codomata {

DataError first_error(std::string_view unit, Damage damage, const DataError& error) {
  if (damage.count == 0 || error.position().value_or(UINT64_MAX) <= damage.first_position) return error;
  return {unit, damage.first_position, fmt::format("the stream is damaged; then {}", error.what())};
}

}  // namespace codomata
