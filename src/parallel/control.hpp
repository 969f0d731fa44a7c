// How a caller steers a long job.
#pragma once

#include <functional>
#include <string>

namespace ectors {

struct Control {
  int threads = 1;
  /// Told the share of the job that is done, from 0 to 1, by one thread at a time.
  std::function<void(double)> progress = [](double /*share*/) {};
  /// Polled often, by any thread. Throws to abandon the job.
  std::function<void()> check_interrupt = [] {};
  /// Told of anything that holds the job up.
  std::function<void(const std::string&)> warn = [](const std::string& /*message*/) {};
};

/// The number of cores that this process may use.
int available_threads();

}  // namespace ectors
