// A long job as the user sees it: its threads, its share done and its interruption.
#pragma once

#include <atomic>
#include <chrono>
#include <map>

#include "base/control.hpp"
#include "front/cli/command.hpp"
#include "front/cli/watch.hpp"

namespace ectors::cli {

/// While it exists, the `Watch` shows its progress.
class Job {
 public:
  enum class Kind {
    /// Its shares come from a model. The time left is shown once the pace has borne that out.
    computation,
    /// It may end at any moment, so it has no time left.
    search
  };

  explicit Job(const Arguments& arguments, Kind kind = Kind::computation)
      : Job(arguments, kind, 0) {}
  /// For a scan of so many curves, which shows its rate and the time left.
  Job(const Arguments& arguments, double curves) : Job(arguments, Kind::computation, curves) {}
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job() { Watch::current().follow({}); }

  [[nodiscard]] const Control& control() const { return control_; }
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  Job(const Arguments& arguments, Kind kind, double curves);

  std::optional<Progress> progress();
  std::string time_left(double now, double share, double pace);

  Control control_;
  Kind kind_;
  double curves_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::atomic<double> share_ = 0;
  std::atomic<double> first_share_ = 0;
  std::atomic<double> first_moment_ = 0;
  /// The whole time that the pace foretold, at moments that lie a hundredth apart.
  std::map<double, double> forecasts_;
};

}  // namespace ectors::cli
