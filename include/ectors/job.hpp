// How a caller watches a long job, and stops it.
#pragma once

#include <functional>
#include <string>

namespace ectors {

/// The time that PARI's gp gets for one curve, unless the caller says.
inline constexpr double default_gp_seconds = 60;

/// Any of the job's threads may call these. What one throws ends the job, and reaches the caller.
struct JobOptions {
  /// 0 is one for each core.
  int threads = 0;
  /// Told the share that is done, from 0 to 1, by one thread at a time.
  std::function<void(double)> progress;
  /// Asked often, and by several threads at once. If it returns true, the job throws Interrupted.
  std::function<bool()> cancelled;
  /// Told of anything that holds the job up, such as another program's transaction, and of a guess
  /// in reading its curve.
  std::function<void(const std::string&)> warn;
};

}  // namespace ectors
