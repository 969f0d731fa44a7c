// The pipeline for items whose results need no order, and of which any may be slow.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <functional>
#include <iterator>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

#include "base/control.hpp"
#include "base/ticker.hpp"
#include "math/arith/thread_caches.hpp"
#include "search/parallel/pace.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::search {

/// Each thread takes a run of items at a time. Ten times a second, the results so far are taken
/// from every run, and from a run that is late also the items that it has not begun. So a slow item
/// holds back no result and no other item.
template <class Item, class Result>
class UnorderedPipeline {
  using Clock = std::chrono::steady_clock;

 public:
  class Run {
   public:
    std::optional<Item> next() {
      const std::scoped_lock lock(mutex_);
      if (items_.empty()) return std::nullopt;
      std::optional<Item> item = std::move(items_.front());
      items_.pop_front();
      ++begun_;
      return item;
    }

    /// For any thread to take. It comes after the last call of `next`.
    void put_back(Item item) {
      const std::scoped_lock lock(mutex_);
      items_.push_back(std::move(item));
    }

    void hand_in(Result result) {
      const std::scoped_lock lock(mutex_);
      results_.push_back(std::move(result));
    }

   private:
    friend UnorderedPipeline;

    std::mutex mutex_;
    std::deque<Item> items_;
    std::vector<Result> results_;
    std::size_t begun_ = 0;
    Clock::time_point start_;
  };

  /// The first and the last each run on one thread at a time.
  struct Stages {
    /// Appends any number of items, and returns false if there will be no more.
    std::function<bool(std::deque<Item>&)> read;
    /// The control also interrupts it if another thread has failed.
    std::function<void(Run&, const Control&)> work;
    std::function<void(std::vector<Result>&)> consume;
  };

  /// An exception ends all. It is rethrown once every result that was handed in is consumed.
  static void run(Stages stages, const Control& control) {
    UnorderedPipeline(std::move(stages), control).run_to_end();
  }

 private:
  UnorderedPipeline(Stages stages, const Control& control)
      : stages_(std::move(stages)), control_(control), runs_(control.threads) {
    control_.check_interrupt = [this, check = control.check_interrupt] {
      if (has_failed_) throw Interrupted();
      check();
    };
  }

  void run_to_end() {
    Ticker ticker([this] { noting_failure([&] { tick(); }); });
    parallel_for(runs_.size(), 1, {control_.threads},
                 [&](std::size_t i) { noting_failure([&] { serve(runs_[i]); }); });
    ticker.stop();
    for (Run& run : runs_) noting_failure([&] { collect(run); });
    if (failure_) std::rethrow_exception(failure_);
  }

  void noting_failure(const std::function<void()>& step) {
    try {
      step();
    } catch (...) {
      if (!has_failed_.exchange(true)) failure_ = std::current_exception();
      const std::scoped_lock lock(queue_mutex_);
      queue_changed_.notify_all();
    }
  }

  void serve(Run& run) {
    for (bool is_behind = false; fill(run);) {
      stages_.work(run, control_);
      pace_.learn(run.begun_, std::chrono::duration<double>(Clock::now() - run.start_).count());
      // One more run is better than waiting for the consumer, and keeps the memory bounded.
      std::unique_lock turn(consumer_mutex_, std::try_to_lock);
      is_behind = !turn && !is_behind;
      if (!is_behind) collect(run, std::move(turn));
      const std::scoped_lock lock(queue_mutex_);
      --busy_;
      take_back(run, Clock::time_point::max());
    }
  }

  /// Waits while a run may yet give items back. Returns false at the end.
  bool fill(Run& run) {
    std::unique_lock lock(queue_mutex_);
    const std::size_t size = pace_.run_size();
    while (!is_all_read_ && queue_.size() < size) {
      control_.check_interrupt();
      is_all_read_ = !stages_.read(queue_);
    }
    queue_changed_.wait(lock, [&] { return has_failed_ || !queue_.empty() || busy_ == 0; });
    if (has_failed_ || queue_.empty()) return false;
    const auto end = queue_.begin() + std::min(pace_.run_size(), queue_.size());
    const std::scoped_lock run_lock(run.mutex_);
    run.items_.assign(std::move_iterator(queue_.begin()), std::move_iterator(end));
    queue_.erase(queue_.begin(), end);
    run.begun_ = 0;
    run.start_ = Clock::now();
    ++busy_;
    return true;
  }

  /// With the queue locked.
  void take_back(Run& run, Clock::time_point if_started_before) {
    const std::scoped_lock lock(run.mutex_);
    if (run.start_ >= if_started_before) return;
    queue_.insert(queue_.begin(), std::move_iterator(run.items_.begin()),
                  std::move_iterator(run.items_.end()));
    run.items_.clear();
    queue_changed_.notify_all();
  }

  void collect(Run& run, std::unique_lock<std::mutex> turn = {}) {
    if (!turn) turn = std::unique_lock(consumer_mutex_);
    std::vector<Result> results;
    std::unique_lock run_lock(run.mutex_);
    results.swap(run.results_);
    run_lock.unlock();
    if (!results.empty()) stages_.consume(results);
  }

  void tick() {
    free_caches_with_this_thread();
    for (Run& run : runs_) collect(run);
    // Reading may take long, and must not hold up the next tick.
    const std::unique_lock lock(queue_mutex_, std::try_to_lock);
    if (!lock) return;
    for (Run& run : runs_) take_back(run, Clock::now() - std::chrono::milliseconds(50));
  }

  Stages stages_;
  Control control_;
  std::vector<Run> runs_;
  Pace pace_;

  std::mutex queue_mutex_;
  std::condition_variable queue_changed_;
  std::deque<Item> queue_;
  bool is_all_read_ = false;
  int busy_ = 0;

  std::mutex consumer_mutex_;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
};

}  // namespace ectors::search
