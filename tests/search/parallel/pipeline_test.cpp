#include "search/parallel/pipeline.hpp"
#include "support/namespaces.hpp"

#include <gtest/gtest.h>

#include <chrono>
#include <memory>
#include <optional>
#include <stdexcept>
#include <thread>

namespace ectors::test {
namespace {

auto numbers_below(int end) {
  return [end, next = 0]() mutable { return next < end ? std::optional(next++) : std::nullopt; };
}

/// Lets the other threads run ahead until the pipeline is full.
void stall() { std::this_thread::sleep_for(std::chrono::milliseconds(5)); }

TEST(Pipeline, DeliversEveryResultInOrder) {
  for (const int threads : {1, 2, 7}) {
    int delivered = 0;
    ordered_pipeline(
        threads, numbers_below(20'000),
        [](int number) {
          if (number % 4000 == 0) stall();
          return 3 * number;
        },
        [&](int result) { EXPECT_EQ(result, 3 * delivered++); });
    EXPECT_EQ(delivered, 20'000);
  }
}

TEST(Pipeline, FreesWhatIsInFlightWhenTheConsumerThrows) {
  const auto witness = std::make_shared<int>();
  const auto work = [&](int) { return std::shared_ptr(witness); };
  const auto fail = [](const auto&) {
    stall();
    throw std::runtime_error("the disk is full");
  };
  EXPECT_THROW(ordered_pipeline(4, numbers_below(100), work, fail), std::runtime_error);
  EXPECT_EQ(witness.use_count(), 1);
}

}  // namespace
}  // namespace ectors::test
