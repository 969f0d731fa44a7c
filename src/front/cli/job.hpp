// A long job as the user sees it: its threads, its progress and its interruption.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "base/control.hpp"
#include "front/cli/command.hpp"

namespace ectors::cli {

/// Progress is a bar on a terminal, and an occasional line elsewhere.
class Job {
 public:
  enum class Kind {
    /// Its shares come from a model. The time left is shown once the pace has borne that out.
    computation,
    /// It may end at any moment, so it has no time left. It shows that it goes on.
    search
  };

  explicit Job(const Arguments& arguments, Kind kind = Kind::computation);
  /// For a scan of so many curves, which shows its rate and the time left.
  Job(const Arguments& arguments, double curves) : Job(arguments) { curves_ = curves; }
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
  /// These two assume that the mutex is held.
  void report(double share);
  std::string time_left(double now, double share);
  void tick();

  Control control_;
  Kind kind_;
  double curves_ = 0;
  bool on_terminal_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double next_report_ = on_terminal_ ? 0.1 : 1;
  double share_ = 0;
  /// The whole time that the pace foretold, by the moment of each report.
  std::map<double, double> forecasts_;

  std::mutex mutex_;
  std::condition_variable ended_;
  bool has_ended_ = false;
  /// One step of a search may be long, so it is reported by the clock.
  std::thread ticker_;
};

}  // namespace ectors::cli
