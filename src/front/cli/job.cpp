#include "front/cli/job.hpp"

#include <unistd.h>

#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "front/cli/signals.hpp"
#include "output/number_text.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors {

Job::Job(const Arguments& arguments, double curves)
    : control_{threads_from(arguments), [this](double share) { report(share); }, check_signals,
               warn},
      curves_(curves),
      on_terminal_(isatty(STDERR_FILENO) == 1) {
  const int threads = threads_that_fit(control_.threads);
  log(threads < control_.threads ? Level::note : Level::detail,
      "threads: " + std::to_string(threads) +
          (threads < control_.threads ? ", as many as the limit on memory leaves room for" : ""));
}

Job::~Job() { show_status(""); }

void Job::restart() {
  show_status("");
  start_ = std::chrono::steady_clock::now();
  next_report_ = 1;
}

void Job::report(double share) {
  const double now = seconds();
  // The lines of a log thin out, to one in ten minutes.
  const double line_interval = is_shown(Level::detail) ? 1 : std::clamp(now / 4, 5.0, 600.0);
  if (now < next_report_ || share <= 0 || !is_shown(Level::note)) return;
  next_report_ = now + (on_terminal_ ? 0.1 : line_interval);
  share = std::min(share, 1.0);
  std::string text = std::to_string(static_cast<int>(100 * share)) + "%, ";
  if (curves_ > 0) text += rough_number(curves_ * share / now) + " curves/s, ";
  text += rough_duration(now * (1 - share) / share) + " left";
  if (!on_terminal_) return log(Level::note, text);
  // A line that reaches the last column may wrap, and could then not be drawn over.
  const std::size_t room = status_width() - 1;
  if (room < text.size() + 8) return show_status(text.substr(0, room));
  const std::size_t width = std::min<std::size_t>(30, room - text.size() - 3);
  const auto filled = static_cast<std::size_t>(share * static_cast<double>(width));
  show_status("[" + std::string(filled, '#') + std::string(width - filled, '-') + "] " + text);
}

}  // namespace ectors
