#include "front/cli/signals.hpp"

#include <unistd.h>

#include <atomic>
#include <chrono>
#include <csignal>

#include "base/control.hpp"
#include "front/cli/console.hpp"

namespace ectors::cli {
namespace {

std::atomic<bool> deferred = false;
std::atomic<int> pending_signal = 0;
std::string last_warning;

// Tools such as `timeout` send a signal twice, so a second one is not taken for impatience.
void on_signal(int number) {
  if (!deferred) _exit(128 + number);
  int none = 0;
  pending_signal.compare_exchange_strong(none, number);
}

auto set_handler(int number, void (*handler)(int)) { return std::signal(number, handler); }

}  // namespace

void exit_on_signals() {
  set_handler(SIGINT, on_signal);
  set_handler(SIGTERM, on_signal);
  // Under nohup the job goes on.
  if (set_handler(SIGHUP, SIG_IGN) != SIG_IGN) set_handler(SIGHUP, on_signal);
  // A limit on file size then shows as a failed write.
  set_handler(SIGXFSZ, SIG_IGN);
}

void defer_signals(std::string warning) {
  last_warning = std::move(warning);
  deferred = true;
  set_handler(SIGPIPE, SIG_IGN);
}

void stop_deferring_signals() { deferred = false; }

void exit_if_signal_is_overdue() {
  using namespace std::chrono_literals;
  const int number = pending_signal;
  if (number == 0) return;
  static const auto deadline = std::chrono::steady_clock::now() + 1600ms;
  if (std::chrono::steady_clock::now() < deadline) return;
  if (deferred) warn(last_warning);
  _exit(128 + number);
}

void check_signals() {
  if (const int number = pending_signal) throw Interrupted{number};
}

}  // namespace ectors::cli
