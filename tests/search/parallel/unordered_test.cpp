#include "search/parallel/unordered.hpp"
#include "support/namespaces.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <deque>
#include <functional>
#include <numeric>
#include <stdexcept>
#include <thread>
#include <vector>

namespace ectors::test {
namespace {

using NumberPipeline = UnorderedPipeline<int, int>;

/// Takes the numbers below `end` through the pipeline, and notes those that come out.
struct NumberJob {
  void run(int threads, const std::function<void(int, const Control&)>& visit) {
    int next = 0;
    const auto read = [&](std::deque<int>& items) {
      if (next == end) return false;
      items.push_back(next++);
      return true;
    };
    const auto work = [&](NumberPipeline::Run& run, const Control& control) {
      while (const auto number = run.next()) {
        visit(*number, control);
        run.hand_in(*number);
      }
    };
    const auto consume = [&](std::vector<int>& results) {
      consumed.insert(consumed.end(), results.begin(), results.end());
      count = static_cast<int>(consumed.size());
    };
    NumberPipeline::run({read, work, consume}, {threads});
  }

  int end;
  std::vector<int> consumed;
  std::atomic<int> count = 0;
};

void block_until(const std::function<bool()>& condition) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(60);
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) throw std::logic_error("it is stuck");
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
}

TEST(UnorderedPipeline, DeliversEveryResultOnce) {
  for (const int threads : {1, 2, 7}) {
    NumberJob job{50'000};
    job.run(threads, [](int /*number*/, const Control& /*control*/) {});
    std::vector<int> all(job.end);
    std::iota(all.begin(), all.end(), 0);
    std::ranges::sort(job.consumed);
    EXPECT_EQ(job.consumed, all);
  }
}

TEST(UnorderedPipeline, ASlowItemHoldsBackNoResult) {
  NumberJob job{20'000};
  job.run(1, [&](int number, const Control& /*control*/) {
    if (number == 15'000) block_until([&] { return job.count == number; });
  });
  EXPECT_EQ(job.count, job.end);
}

TEST(UnorderedPipeline, SlowItemsOfOneRunGoSideBySideAndHoldBackNoOther) {
  NumberJob job{20'000};
  job.run(4, [&](int number, const Control& /*control*/) {
    if (number >= 15'000 && number < 15'003) block_until([&] { return job.count >= job.end - 3; });
  });
  EXPECT_EQ(job.count, job.end);
}

TEST(UnorderedPipeline, AFailureInterruptsTheOthersAndLosesNoResult) {
  NumberJob job{20'000};
  std::atomic<int> visited = 0;
  const auto visit = [&](int number, const Control& control) {
    if (number == 19'000) throw std::runtime_error("failed");
    if (number == 100) block_until([&] { return control.check_interrupt(), false; });
    ++visited;
  };
  EXPECT_THROW(job.run(2, visit), std::runtime_error);
  EXPECT_EQ(job.count, visited);
  EXPECT_GT(visited, 10'000);
}

}  // namespace
}  // namespace ectors::test
