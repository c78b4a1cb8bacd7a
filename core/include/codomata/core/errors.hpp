// The exceptions of the library. A mathematical "no" is not one of them: it is a returned witness.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace codomata {

class InputError;

/// The base of InputError, of LimitError (limits.hpp) and of BudgetError (budget.hpp).
///
/// A message names an option of a call in backticks, as `count` or `symbols=bytes`. A front turns those into
/// its own words with spell_options() (report.hpp).
class Error : public std::runtime_error {
 public:
  /// Where in a file or an expression the fault is. Lines and columns count from 1.
  struct Place {
    std::string name;  ///< of the input, or empty
    std::optional<std::uint64_t> line = std::nullopt;
    std::optional<std::uint64_t> column = std::nullopt;
  };

  using std::runtime_error::runtime_error;
  /// The message is "NAME:LINE: cause", or with a column, "NAME, column COLUMN: cause".
  Error(Place place, const std::string& cause) : std::runtime_error(cause) { locate(std::move(place)); }

  [[nodiscard]] const Place& place() const { return place_; }
  /// The message without the place or the position that stands before it.
  [[nodiscard]] std::string_view cause() const { return std::string_view(what()).substr(cause_start_); }

  /// Puts a place before the message, for a handler that knows it and then rethrows. The innermost place
  /// stays.
  void locate(Place place);

 protected:
  void prepend(const std::string& context);

 private:
  friend InputError error_about(std::string_view name, const std::string& sentence);

  Place place_;
  std::size_t cause_start_ = 0;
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
  explicit DataError(const std::string& cause) : InputError(cause) {}
  DataError(Place place, const std::string& cause) : InputError(std::move(place), cause) {}
  /// An error at `position`, counted from 0 in `unit`s ("bit", "letter", "byte" or "symbol").
  DataError(std::string_view unit, std::uint64_t position, const std::string& cause);

  [[nodiscard]] std::optional<std::uint64_t> position() const { return position_; }
  [[nodiscard]] const std::string& unit() const { return unit_; }
  /// The same error in a stream that had `offset` more units before it.
  [[nodiscard]] DataError shifted(std::uint64_t offset) const;

 private:
  std::string unit_;
  std::optional<std::uint64_t> position_;
};

/// What `work` returns. An exception of the type `Caught` gets `name` as its place, and goes on.
template <class Caught = InputError>
auto in_input_named(const std::string& name, const auto& work) {
  try {
    return work();
  } catch (Caught& error) {
    error.locate({name});
    throw;
  }
}

}  // namespace codomata
