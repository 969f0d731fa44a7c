#include "gp/pool.hpp"

#include <chrono>
#include <string>
#include <system_error>
#include <utility>

#include "base/files.hpp"

namespace ectors::gp {

void Pool::Discard::operator()(Dialogue* dialogue) const {
  std::default_delete<Dialogue>()(dialogue);
  const std::scoped_lock lock(pool->mutex_);
  --pool->running_;
  pool->returned_.notify_one();
}

Pool::Loan Pool::start() {
  // Starting takes half of these for a moment. The rest are for the database and the output.
  constexpr int descriptors_needed = 16;
  try {
    if (running_ > 0 && !has_free_descriptors(descriptors_needed)) return nullptr;
    Loan loan(std::make_unique<Dialogue>(briefing_).release(), {this});
    ++running_;
    return loan;
  } catch (const std::system_error&) {
    if (running_ == 0) throw;
    return nullptr;
  }
}

Pool::Loan Pool::take(const Control& control) {
  std::unique_lock lock(mutex_);
  while (idle_.empty()) {
    if (most_ > 0 && running_ >= most_) {
      control.check_interrupt();
      returned_.wait_for(lock, std::chrono::milliseconds(20));
    } else if (Loan loan = start()) {
      lock.unlock();
      loan->brief();
      return loan;
    } else if (std::exchange(most_, running_) == 0) {
      control.warn("there are too few file descriptors or processes for a gp on each thread, so " +
                   std::to_string(most_) + " will do the work; ulimit sets those limits");
    }
  }
  Loan loan(idle_.back().release(), {this});
  idle_.pop_back();
  return loan;
}

void Pool::give_back(Loan loan) {
  const std::scoped_lock lock(mutex_);
  idle_.emplace_back(loan.release());
  returned_.notify_one();
}

}  // namespace ectors::gp
