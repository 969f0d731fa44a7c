#include "base/ticker.hpp"

#include <system_error>
#include <utility>

namespace ectors::base {

Ticker::Ticker(std::function<void()> tick) {
  try {
    thread_ = std::thread([this, tick = std::move(tick)] {
      while (wait_for_turn()) tick();
    });
  } catch (const std::system_error&) {
    // Each user does the same work as it goes, only less punctually.
  }
}

bool Ticker::wait_for_turn() {
  std::unique_lock lock(mutex_);
  return !stopped_.wait_for(lock, interval, [&] { return is_stopped_; });
}

void Ticker::stop() {
  std::unique_lock lock(mutex_);
  is_stopped_ = true;
  lock.unlock();
  stopped_.notify_all();
  if (thread_.joinable()) thread_.join();
}

}  // namespace ectors::base
