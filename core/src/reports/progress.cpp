#include <chrono>

#include <codomata/core/budget.hpp>
#include <codomata/core/progress.hpp>

namespace codomata {
namespace {

thread_local ProgressScope* innermost_scope = nullptr;

}  // namespace

ProgressScope::ProgressScope(ProgressCallback callback)
    : callback_(std::move(callback)), outer_(innermost_scope) {
  if (callback_) innermost_scope = this;
}

ProgressScope::~ProgressScope() { innermost_scope = outer_; }

void report_progress(const Progress& progress) {
  constexpr std::int64_t interval = 100;
  ProgressScope* const scope = innermost_scope;
  if (scope == nullptr) return;
  const std::int64_t now = std::chrono::steady_clock::now().time_since_epoch() / std::chrono::milliseconds(1);
  if (now < scope->next_report_) return;
  scope->next_report_ = now + interval;  // before the callback, which may itself call the library
  if (!scope->callback_(progress)) throw Cancelled();
}

void Budget::report() { report_progress({"the search"}); }

}  // namespace codomata
