// Watching a long call, and cancelling it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace codomata {

struct Progress {
  std::string_view stage;         ///< such as "the pair graph"; it lasts until the callback returns
  std::optional<double> share{};  ///< of the stage or its budget, from 0 to 1, where that is known
};

/// Returns whether the call is to go on.
using ProgressCallback = std::function<bool(const Progress&)>;

/// A callback ended the call. It is no Error, so that nothing takes it for an answer.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("the call was cancelled") {}
};

/// While it lives, every call of the library on this thread reports to `callback`, about ten times a second,
/// and throws Cancelled if that returns false. An empty callback leaves an outer scope in force.
class ProgressScope {
 public:
  explicit ProgressScope(ProgressCallback callback);
  ProgressScope(const ProgressScope&) = delete;
  ProgressScope& operator=(const ProgressScope&) = delete;
  ~ProgressScope();

 private:
  friend void report_progress(const Progress& progress);

  ProgressCallback callback_;
  ProgressScope* outer_;
  std::int64_t next_report_ = 0;  // in milliseconds of the steady clock
};

/// What a long loop calls at least every few milliseconds. It reads the clock if there is a scope.
void report_progress(const Progress& progress);

}  // namespace codomata
