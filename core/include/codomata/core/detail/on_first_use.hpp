#pragma once

#include <concepts>
#include <mutex>
#include <optional>

namespace codomata {

/// A value that is made when some thread first needs it.
template <class Value>
class OnFirstUse {
 public:
  const Value& get(const std::invocable auto& make) const {
    const std::scoped_lock lock(mutex_);
    return value_ ? *value_ : value_.emplace(make());
  }

 private:
  mutable std::mutex mutex_;
  mutable std::optional<Value> value_;
};

}  // namespace codomata
