// No command waits in silence. One thread looks at the clock for all of them, so that a command
// need do nothing to be heard. If it knows its share done, it shows that through a `Job`.
#pragma once

#include <chrono>
#include <functional>
#include <mutex>
#include <optional>
#include <string>

#include "base/namespaces.hpp"
#include "base/ticker.hpp"

namespace ectors::cli {

struct Progress {
  double share;
  /// Such as "12%, 3 min left".
  std::string text;
};

/// While it exists, a command that has been silent says that it is working: in a status line on a
/// terminal, and in an occasional note elsewhere. There is one, for the whole command.
class Watch {
 public:
  /// Gives nothing while the share done is unknown. It is called by one thread at a time.
  using Source = std::function<std::optional<Progress>()>;

  Watch();
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

  static Watch& current() { return *current_; }

  /// An empty source ends that. A terminal shows an eager one at once.
  void follow(Source source, bool is_eager = false);
  /// For a command that waits for the user to type.
  void mute();
  /// Where the system has refused the thread, the work itself must give it the chance to speak.
  void poll();

 private:
  /// Assumes that the mutex is held.
  void report();

  static inline Watch* current_ = nullptr;

  const bool on_terminal_;
  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::mutex mutex_;
  Source source_;
  bool is_eager_ = false;
  bool is_muted_ = false;
  double next_look_ = 0;
  Ticker ticker_;
};

}  // namespace ectors::cli
