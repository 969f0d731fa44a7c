#include "front/cli/signals.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>

#include "base/control.hpp"

namespace ectors::cli {
namespace {

std::atomic<bool> deferred = false;
std::atomic<int> pending_signal = 0;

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

void defer_signals() {
  deferred = true;
  set_handler(SIGPIPE, SIG_IGN);
}

void check_signals() {
  if (const int number = pending_signal) throw Interrupted{number};
}

}  // namespace ectors::cli
