// The running gps of one job.
#pragma once

#include <condition_variable>
#include <memory>
#include <mutex>
#include <vector>

#include "gp/dialogue.hpp"

namespace ectors::gp {

/// It starts a gp whenever none is idle, as long as the system has room for another. Thread-safe.
class Pool {
  struct Discard {
    void operator()(Dialogue* dialogue) const;
    Pool* pool;
  };

 public:
  /// Its gp ends with it, unless it is given back.
  using Loan = std::unique_ptr<Dialogue, Discard>;

  /// The briefing must outlive it.
  explicit Pool(const Briefing& briefing) : briefing_(briefing) {}

  Loan take(const Control& control);
  void give_back(Loan loan);

 private:
  /// With the pool locked. Null if there is no room beside those that run.
  Loan start();

  const Briefing& briefing_;
  std::mutex mutex_;
  std::condition_variable returned_;
  std::vector<std::unique_ptr<Dialogue>> idle_;
  int running_ = 0;
  /// How many ran when the room gave out, or 0.
  int most_ = 0;
};

}  // namespace ectors::gp
