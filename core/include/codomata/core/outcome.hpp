#pragma once

#include <utility>
#include <variant>

namespace codomata {

/// The result of a construction, or the witness that there is none. Access to the one that is
/// absent throws std::bad_variant_access.
template <class Value, class Witness>
class [[nodiscard]] Outcome {
 public:
  Outcome(Value value) : content_(std::in_place_index<0>, std::move(value)) {}
  Outcome(Witness witness) : content_(std::in_place_index<1>, std::move(witness)) {}

  explicit operator bool() const { return content_.index() == 0; }
  const Value& operator*() const& { return std::get<0>(content_); }
  Value operator*() && { return std::get<0>(std::move(content_)); }
  const Value* operator->() const { return &std::get<0>(content_); }
  [[nodiscard]] const Witness& witness() const { return std::get<1>(content_); }

 private:
  std::variant<Value, Witness> content_;
};

}  // namespace codomata
