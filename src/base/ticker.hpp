// Work that goes by the clock, whatever the other threads are doing.
#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace ectors::base {

/// Calls a function ten times a second on a thread of its own, until it is stopped. The function
/// must not throw.
class Ticker {
 public:
  static constexpr std::chrono::duration<double> interval{0.1};

  explicit Ticker(std::function<void()> tick);
  Ticker(const Ticker&) = delete;
  Ticker& operator=(const Ticker&) = delete;
  ~Ticker() { stop(); }

  /// False also if the system has refused the thread.
  [[nodiscard]] bool is_running() const { return thread_.joinable(); }

  /// Waits for a call that is under way.
  void stop();

 private:
  /// Returns false once it is stopped.
  bool wait_for_turn();

  std::mutex mutex_;
  std::condition_variable stopped_;
  bool is_stopped_ = false;
  std::thread thread_;
};

}  // namespace ectors::base
