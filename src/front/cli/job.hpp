// A long job as the user sees it: its threads, its progress and its interruption.
#pragma once

#include <chrono>

#include "base/control.hpp"
#include "front/cli/command.hpp"

namespace ectors {

/// Progress is a bar on a terminal, and an occasional line elsewhere.
class Job {
 public:
  /// The rate is shown if the number of curves is given.
  explicit Job(const Arguments& arguments, double curves = 0);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job();

  [[nodiscard]] const Control& control() const { return control_; }
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  /// For a job whose progress is that of one step after another. Each may pass in silence for a
  /// second.
  void restart();

 private:
  void report(double share);

  Control control_;
  double curves_;
  bool on_terminal_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();

  double next_report_ = on_terminal_ ? 0.1 : 1;
};

}  // namespace ectors
