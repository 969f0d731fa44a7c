#include "front/cli/job.hpp"

#include "base/number_text.hpp"
#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "front/cli/signals.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::cli {

Job::Job(const Arguments& arguments, Kind kind, double curves)
    : control_(console_control(arguments)), kind_(kind), curves_(curves) {
  control_.check_interrupt = check_signals;
  control_.progress = [this](double share) {
    if (share > 0 && first_share_ == 0) {
      first_moment_ = seconds();
      first_share_ = share;
    }
    share_ = share;
    Watch::current().poll();
  };
  const int threads = threads_that_fit(control_.threads);
  log(threads < control_.threads ? Level::note : Level::detail,
      "threads: " + std::to_string(threads) +
          (threads < control_.threads ? ", as many as the limit on memory leaves room for" : ""));
  Watch::current().follow([this] { return progress(); }, curves > 0);
}

std::string Job::time_left(double now, double share, double pace) {
  constexpr double least_share = 0.05;
  constexpr double tolerance = 0.2;
  const double whole = now + (1 - share) / pace;
  if (forecasts_.empty() || now > 1.01 * forecasts_.rbegin()->first) forecasts_[now] = whole;
  // It has held if it is what it was half the time ago.
  while (forecasts_.size() > 1 && std::next(forecasts_.begin())->first <= now / 2)
    forecasts_.erase(forecasts_.begin());
  const auto& [then, earlier] = *forecasts_.begin();
  const bool has_held =
      share >= least_share && then <= now / 2 && std::abs(earlier / whole - 1) < tolerance;
  return curves_ > 0 || has_held ? ", " + rough_duration(whole - now) + " left" : "";
}

std::optional<Progress> Job::progress() {
  const double share = share_;
  // Before its first step and after its last, a job is doing something that it does not measure.
  if (!(share > 0 && share < 1)) return std::nullopt;
  const double now = seconds();
  std::string text = (share < 0.01 ? "<1" : std::to_string(static_cast<int>(100 * share))) + "%";
  // The time before the first step went into set-up, and tells nothing of the pace.
  const double pace = (share - first_share_) / (now - first_moment_);
  if (curves_ > 0 && pace > 0) text += ", " + rough_number(curves_ * pace) + " curves/s";
  const std::string left = kind_ != Kind::search && pace > 0 ? time_left(now, share, pace) : "";
  text += left.empty()
              ? (kind_ == Kind::search ? " of the longest search, after " : " done, after ") +
                    rough_duration(now)
              : left;
  return Progress{share, text};
}

}  // namespace ectors::cli
