#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace codomata {

// A job that a thread repeats with its own buffers. `take` gets the next chunk of input, or returns
// false; `work` transforms it; `give` hands on the result.
template <class T>
concept Worker = requires(T worker) {
  { worker.take() } -> std::same_as<bool>;
  worker.work();
  worker.give();
};

// Runs a copy of a worker on each thread. Only `work` runs in parallel: chunks are taken one at a time, and
// given in the order in which they were taken. An exception takes its chunk's turn, so the caller
// sees what one thread would have done.
class InOrder {
 public:
  void run(const Worker auto& prototype, unsigned thread_count) {
    std::vector workers(std::max(thread_count, 1U), prototype);
    {
      std::vector<std::jthread> threads;
      // A short stream needs no thread.
      bool has_more = true;
      for (int chunk = 0; has_more && chunk < 2; ++chunk) has_more = serve_one(workers[0]);
      for (std::size_t at = 1; has_more && at < workers.size(); ++at) {
        threads.emplace_back([this, &worker = workers[at]] { serve_all(worker); });
      }
      if (has_more) serve_all(workers[0]);
    }
    if (fault_) std::rethrow_exception(fault_);
  }

 private:
  void serve_all(Worker auto& worker) {
    while (serve_one(worker)) {
    }
  }

  bool serve_one(Worker auto& worker) {
    std::unique_lock taking(take_mutex_, std::defer_lock);
    if (!holds_soon([&] { return taking.try_lock(); })) taking.lock();
    if (is_exhausted_) return false;
    const std::uint64_t turn = taken_++;
    bool has_chunk = false;
    std::exception_ptr fault = attempt([&] { has_chunk = worker.take(); });
    is_exhausted_ = !has_chunk;
    taking.unlock();
    if (has_chunk) fault = attempt([&] { worker.work(); });

    holds_soon([&] { return given_ == turn; });
    std::unique_lock giving(give_mutex_, std::defer_lock);
    if (!holds_soon([&] { return giving.try_lock(); })) giving.lock();
    turn_changed_.wait(giving, [&] { return given_ == turn; });
    if (has_chunk && !fault && !fault_) fault = attempt([&] { worker.give(); });
    if (!fault_) fault_ = fault;
    ++given_;
    turn_changed_.notify_all();
    return has_chunk && !fault_;
  }

  // Most waits are shorter than it takes to put a thread to sleep and wake it.
  static bool holds_soon(const std::predicate auto& condition) {
    const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(200);
    while (!condition()) {
      if (std::chrono::steady_clock::now() > end) return false;
      std::this_thread::yield();
    }
    return true;
  }

  static std::exception_ptr attempt(const std::invocable auto& action) {
    try {
      action();
      return nullptr;
    } catch (...) {
      return std::current_exception();
    }
  }

  std::mutex take_mutex_;
  std::uint64_t taken_ = 0;
  bool is_exhausted_ = false;

  std::mutex give_mutex_;
  std::condition_variable turn_changed_;
  std::atomic<std::uint64_t> given_ = 0;
  std::exception_ptr fault_;
};

}  // namespace codomata
