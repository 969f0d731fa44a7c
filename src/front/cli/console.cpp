#include "front/cli/console.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <sys/ioctl.h>
#include <unistd.h>
#include <array>
#include <atomic>
#include <cerrno>
#include <system_error>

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

[[noreturn]] void fail_to_print() {
  throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

}  // namespace

void print(std::string_view text) {
  if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
    fail_to_print();
  }
}

void flush_output() {
  if (std::fflush(stdout) != 0) fail_to_print();
}

void set_least_level(Level level) { logger().set_level(spdlog_level(level)); }

bool is_shown(Level level) { return logger().should_log(spdlog_level(level)); }

void log(Level level, std::string_view message) {
  constexpr std::array prefixes{"", "", "warning: ", "error: "};
  if (!is_shown(level)) return;
  show_status("");
  const std::string line = prefixes.at(static_cast<std::size_t>(level)) + std::string(message);
  logger().log(spdlog_level(level), spdlog::string_view_t(line));
}

std::size_t status_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void show_status(std::string_view line) {
  static std::atomic<bool> showing = false;
  if (showing.exchange(!line.empty()) || !line.empty()) {
    static_cast<void>(std::fputs(("\r" + std::string(line) + "\x1b[K").c_str(), stderr));
  }
}

}  // namespace ectors::cli
