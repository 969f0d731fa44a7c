// Runs of items whose cost is not known in advance.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>

namespace ectors::search {

/// Sizes runs so that each takes some hundredths of a second: long enough to be worth handing to a
/// thread, and short enough to share the work out evenly. Thread-safe.
class Pace {
 public:
  [[nodiscard]] std::size_t run_size() const { return size_; }

  void learn(std::size_t items, double seconds) {
    constexpr double wanted_seconds = 0.02;
    constexpr double max_size = 4096;
    const double size = static_cast<double>(items) * std::min(2.0, wanted_seconds / seconds);
    size_ = static_cast<std::size_t>(std::clamp(size, 1.0, max_size));
  }

 private:
  std::atomic<std::size_t> size_ = 1;
};

}  // namespace ectors::search
