#pragma once

#include <atomic>
#include <concepts>
#include <cstdint>
#include <memory>
#include <mutex>

namespace codomata {

// A table that the copies of a runner share, and build once they have read enough to repay it.
template <class Table>
class WhenRepaid {
 public:
  explicit WhenRepaid(std::uint64_t break_even_bytes) : break_even_(break_even_bytes) {}

  // For a call that reads `bytes` more. Null while it waits, or if `make` gave null.
  [[nodiscard]] const Table* get(std::size_t bytes, const std::invocable auto& make) const {
    if (is_made_.load(std::memory_order_acquire)) return table_.get();
    served_ += bytes + bytes_for_a_call;
    if (served_ < break_even_) return nullptr;
    std::call_once(making_, [&] {
      table_ = make();
      is_made_.store(true, std::memory_order_release);
    });
    return table_.get();
  }

 private:
  static constexpr std::uint64_t bytes_for_a_call = 256;  // what a table reads while a call's end is walked

  std::uint64_t break_even_;
  mutable std::atomic<std::uint64_t> served_ = 0;
  mutable std::once_flag making_;
  mutable std::atomic<bool> is_made_ = false;
  mutable std::unique_ptr<const Table> table_;
};

}  // namespace codomata
