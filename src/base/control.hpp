// How a caller steers a long job.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include "ectors/error.hpp"

namespace ectors::base {

/// Takes a message for the user.
using Tell = std::function<void(const std::string&)>;

struct Control {
  int threads = 1;
  /// Told the share of the job that is done, from 0 to 1, by one thread at a time.
  std::function<void(double)> progress = [](double /*share*/) {};
  /// Polled often, by any thread. Throws Interrupted to stop the job.
  std::function<void()> check_interrupt = [] {};
  /// The one way to warn: of a guess, of a value that is lost, or of what holds the job up.
  Tell warn = [](const std::string& /*message*/) {};
  /// For what is only worth knowing, and for what few want to know.
  Tell note = [](const std::string& /*message*/) {};
  Tell detail = [](const std::string& /*message*/) {};

  /// The control of a part of this job that starts at `start` and takes `share` of it.
  [[nodiscard]] Control part(double start, double share) const {
    Control inner = *this;
    inner.progress = [outer = progress, start, share](double done) { outer(start + share * done); };
    return inner;
  }
};

/// The parts of a job that follow one another, each with its share of the progress.
class Subtasks {
 public:
  /// The weights of all add up to the total.
  Subtasks(Control control, double total) : control_(std::move(control)), total_(total) {}

  [[nodiscard]] Control next(double weight = 1) {
    return control_.part(std::exchange(done_, done_ + weight) / total_, weight / total_);
  }

 private:
  Control control_;
  double total_;
  double done_ = 0;
};

}  // namespace ectors::base
