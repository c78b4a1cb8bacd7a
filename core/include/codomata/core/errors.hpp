// The exceptions of the library. A mathematical "no" is not one of them: it is a returned witness.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace codomata {

/// The base of InputError and of LimitError (limits.hpp).
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A definition, an argument or a file that cannot be used. The message names the place and the cause.
class InputError : public Error {
 public:
  using Error::Error;
};

/// A well-formed input lacks a property that the call needs, as when a decoder is asked of a code
/// that is not uniquely decodable. The message has the witness.
class PropertyError : public InputError {
 public:
  using InputError::InputError;
};

/// A message that does not encode, or a stream that does not decode.
class DataError : public InputError {
 public:
  explicit DataError(const std::string& cause);
  /// An error at `position`, counted from 0 in `unit`s ("bit", "letter", "byte" or "symbol").
  DataError(std::string_view unit, std::uint64_t position, const std::string& cause);

  [[nodiscard]] std::optional<std::uint64_t> position() const { return position_; }
  /// The same error in a stream that had `offset` more units before it.
  [[nodiscard]] DataError shifted(std::uint64_t offset) const;

 private:
  std::string unit_;
  std::optional<std::uint64_t> position_;
  std::string cause_;
};

}  // namespace codomata
