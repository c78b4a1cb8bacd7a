#include <fmt/core.h>

#include <codomata/core/errors.hpp>

namespace codomata {

DataError::DataError(const std::string& cause) : InputError(cause), cause_(cause) {}

DataError::DataError(std::string_view unit, std::uint64_t position, const std::string& cause)
    : InputError(fmt::format("at {} {}: {}", unit, position, cause)),
      unit_(unit),
      position_(position),
      cause_(cause) {}

DataError DataError::shifted(std::uint64_t offset) const {
  return position_ ? DataError(unit_, *position_ + offset, cause_) : *this;
}

}  // namespace codomata
