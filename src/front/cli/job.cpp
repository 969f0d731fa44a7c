#include "front/cli/job.hpp"

#include <unistd.h>

#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "front/cli/signals.hpp"
#include "output/number_text.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::cli {

Job::Job(const Arguments& arguments, Kind kind)
    : control_{threads_from(arguments),
               [this](double share) {
                 const std::scoped_lock lock(mutex_);
                 report(share_ = share);
               },
               check_signals, warn},
      kind_(kind),
      on_terminal_(isatty(STDERR_FILENO) == 1) {
  const int threads = threads_that_fit(control_.threads);
  log(threads < control_.threads ? Level::note : Level::detail,
      "threads: " + std::to_string(threads) +
          (threads < control_.threads ? ", as many as the limit on memory leaves room for" : ""));
  try {
    if (kind == Kind::search) ticker_ = std::thread(&Job::tick, this);
  } catch (const std::system_error&) {
    // The search then reports only between its steps.
  }
}

Job::~Job() {
  std::unique_lock lock(mutex_);
  has_ended_ = true;
  lock.unlock();
  ended_.notify_all();
  if (ticker_.joinable()) ticker_.join();
  show_status("");
}

void Job::tick() {
  std::unique_lock lock(mutex_);
  while (!ended_.wait_for(lock, std::chrono::milliseconds(200), [&] { return has_ended_; }))
    report(share_);
}

std::string Job::time_left(double now, double share) {
  constexpr double least_share = 0.05;
  constexpr double tolerance = 0.2;
  if (kind_ == Kind::search) return "";
  const double whole = forecasts_[now] = now / share;
  // It has held if it is what it was half the time ago.
  while (forecasts_.size() > 1 && std::next(forecasts_.begin())->first <= now / 2)
    forecasts_.erase(forecasts_.begin());
  const auto& [then, earlier] = *forecasts_.begin();
  const bool has_held =
      share >= least_share && then <= now / 2 && std::abs(earlier / whole - 1) < tolerance;
  return curves_ > 0 || has_held ? ", " + output::rough_duration(whole - now) + " left" : "";
}

void Job::restart() {
  const std::scoped_lock lock(mutex_);
  share_ = 0;
  show_status("");
  start_ = std::chrono::steady_clock::now();
  next_report_ = 1;
}

void Job::report(double share) {
  const double now = seconds();
  // The lines of a log thin out, to one in ten minutes.
  const double line_interval = is_shown(Level::detail) ? 1 : std::clamp(now / 4, 5.0, 600.0);
  if (now < next_report_ || (share <= 0 && kind_ != Kind::search) || !is_shown(Level::note)) return;
  next_report_ = now + (on_terminal_ ? 0.1 : line_interval);
  share = std::min(share, 1.0);
  std::string text = std::to_string(static_cast<int>(100 * share)) + "%";
  if (curves_ > 0) text += ", " + output::rough_number(curves_ * share / now) + " curves/s";
  const std::string left = time_left(now, share);
  text += left.empty()
              ? (kind_ == Kind::search ? " of the longest search, after " : " done, after ") +
                    output::rough_duration(now)
              : left;
  if (!on_terminal_) return log(Level::note, text);
  // A line that reaches the last column may wrap, and could then not be drawn over.
  const std::size_t room = status_width() - 1;
  if (room < text.size() + 8) return show_status(text.substr(0, room));
  const std::size_t width = std::min<std::size_t>(30, room - text.size() - 3);
  const auto filled = static_cast<std::size_t>(share * static_cast<double>(width));
  show_status("[" + std::string(filled, '#') + std::string(width - filled, '-') + "] " + text);
}

}  // namespace ectors::cli
