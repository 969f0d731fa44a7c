#include "front/cli/watch.hpp"

#include <unistd.h>

#include <algorithm>

#include "base/number_text.hpp"
#include "front/cli/console.hpp"
#include "front/cli/signals.hpp"

namespace ectors::cli {
namespace {

void show_bar(const std::string& text, std::optional<double> share) {
  // A line that reaches the last column may wrap, and could then not be drawn over.
  const std::size_t room = status_width() - 1;
  if (!share || room < text.size() + 8) return show_status(text.substr(0, room));
  const std::size_t width = std::min<std::size_t>(30, room - text.size() - 3);
  const auto filled = static_cast<std::size_t>(*share * static_cast<double>(width));
  show_status("[" + std::string(filled, '#') + std::string(width - filled, '-') + "] " + text);
}

}  // namespace

Watch::Watch()
    : on_terminal_(isatty(STDERR_FILENO) == 1), ticker_([this] {
        const std::scoped_lock lock(mutex_);
        exit_if_signal_is_overdue();
        report();
      }) {
  current_ = this;
  // The silence is counted from the first use of the console.
  show_status("");
}

Watch::~Watch() {
  ticker_.stop();
  show_status("");
}

void Watch::follow(Source source, bool is_eager) {
  const std::scoped_lock lock(mutex_);
  source_ = std::move(source);
  is_eager_ = is_eager;
  show_status("");
}

void Watch::mute() {
  const std::scoped_lock lock(mutex_);
  is_muted_ = true;
}

void Watch::poll() {
  if (ticker_.is_running()) return;
  const std::scoped_lock lock(mutex_);
  report();
}

void Watch::report() try {
  // With the interval between looks, this is well within the two seconds that the docs promise.
  constexpr double patience = 1.5;
  const double age =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  if (is_muted_ || !is_shown(Level::note) || age < next_look_) return;
  next_look_ = age + Ticker::interval.count() / 2;
  const std::optional<Progress> progress = source_ ? source_() : std::nullopt;
  // The lines of a log thin out, to one in ten minutes.
  const double between_lines = is_shown(Level::detail) ? 1 : std::clamp(age / 4, patience, 600.0);
  const double before_bar = is_eager_ && progress ? 0 : patience;
  if (silence() < (on_terminal_ ? before_bar : between_lines)) return;

  const std::string text =
      progress ? progress->text : "still working, after " + rough_duration(age);
  if (!on_terminal_) return note(text);
  show_bar(text, progress ? std::optional(progress->share) : std::nullopt);
} catch (const std::bad_alloc&) {
  // The work itself will meet that, and say so.
}

}  // namespace ectors::cli
