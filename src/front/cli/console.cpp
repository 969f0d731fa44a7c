#include "front/cli/console.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <sys/ioctl.h>
#include <unistd.h>
#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <mutex>
#include <system_error>
#include <utility>

namespace ectors::cli {
namespace {

constexpr std::array spdlog_levels{spdlog::level::debug, spdlog::level::info, spdlog::level::warn,
                                   spdlog::level::err};

spdlog::level::level_enum spdlog_level(Level level) {
  return spdlog_levels.at(static_cast<std::size_t>(level));
}

spdlog::logger& logger() {
  static spdlog::logger instance = [] {
    spdlog::logger created("ectors", std::make_shared<spdlog::sinks::stderr_sink_mt>());
    created.set_pattern("%n: %v");
    return created;
  }();
  return instance;
}

using Clock = std::chrono::steady_clock;

/// What the user sees.
struct Screen {
  const bool has_results = isatty(STDOUT_FILENO) == 1 && isatty(STDERR_FILENO) == 1;
  std::atomic<Clock::time_point> last_word = Clock::now();
  std::atomic<bool> is_printing = false;

  /// It guards the rest.
  std::mutex mutex;
  bool has_status = false;
  /// Whether the results have left the cursor inside a line.
  bool is_in_line = false;

  void draw(std::string_view status) {
    if (!std::exchange(has_status, !status.empty()) && status.empty()) return;
    const bool ends_line = std::exchange(is_in_line, false) && std::fflush(stdout) == 0;
    static_cast<void>(
        std::fputs(((ends_line ? "\n\r" : "\r") + std::string(status) + "\x1b[K").c_str(), stderr));
  }
};

Screen& screen() {
  static Screen instance;
  return instance;
}

template <class Write>
void write_results(const Write& write) {
  screen().is_printing.store(true, std::memory_order_relaxed);
  const bool is_written = write();
  screen().is_printing.store(false, std::memory_order_relaxed);
  if (!is_written)
    throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

}  // namespace

void print(std::string_view text) {
  if (text.empty()) return;
  std::unique_lock lock(screen().mutex, std::defer_lock);
  if (screen().has_results) {
    lock.lock();
    screen().draw("");
    screen().is_in_line = !text.ends_with('\n');
    screen().last_word = Clock::now();
  }
  write_results([&] { return std::fwrite(text.data(), 1, text.size(), stdout) == text.size(); });
}

void flush_output() {
  write_results([] { return std::fflush(stdout) == 0; });
}

void set_least_level(Level level) { logger().set_level(spdlog_level(level)); }

bool is_shown(Level level) { return logger().should_log(spdlog_level(level)); }

void log(Level level, std::string_view message) {
  constexpr std::array prefixes{"", "", "warning: ", "error: "};
  if (!is_shown(level)) return;
  const std::scoped_lock lock(screen().mutex);
  screen().draw("");
  screen().last_word = Clock::now();
  const std::string line = prefixes.at(static_cast<std::size_t>(level)) + std::string(message);
  logger().log(spdlog_level(level), spdlog::string_view_t(line));
}

double silence() {
  return std::chrono::duration<double>(Clock::now() - screen().last_word.load()).count();
}

std::size_t status_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void show_status(std::string_view line) {
  const std::scoped_lock lock(screen().mutex);
  if (line.empty() || !screen().is_printing) screen().draw(line);
}

}  // namespace ectors::cli
