// The public library on many threads at once. scripts/long-check runs this under ThreadSanitizer.
#include <gmock/gmock.h>

#include <thread>

#include "ectors/point.hpp"
#include "ectors/rank.hpp"
#include "ectors/reduction.hpp"
#include "ectors/torsion.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

/// FLINT's own factoring takes this coefficient to its quadratic sieve.
int hard_to_factor() { return rank_bounds("[7085372696183548734796663,0]", 20).upper; }

void ask_everything(int bound_on_one_thread) {
  EXPECT_EQ(torsion(-43, 166).group, Group::z7);
  EXPECT_EQ(torsion("[-43*10^80, 166*10^120]").group, Group::z7);
  EXPECT_EQ(point_order("0 1", "(2,3)"), 6);
  EXPECT_TRUE(point_multiple("0 -2", "(3,5)", 40));
  EXPECT_THAT(reduce("[2,1]", 125).invariants, testing::ElementsAre(4, 28));
  EXPECT_THAT(reduce("[0,2]", 7).invariants, testing::ElementsAre(3, 3));
  EXPECT_EQ(hard_to_factor(), bound_on_one_thread);
}

TEST(Api, AnswersOnManyThreadsAtOnce) {
  const int bound = hard_to_factor();
  std::vector<std::thread> threads(8);
  for (std::thread& thread : threads) {
    thread = std::thread([&] {
      for (int i = 0; i < 5; ++i) ask_everything(bound);
    });
  }
  for (std::thread& thread : threads) thread.join();
}

}  // namespace
}  // namespace ectors::test
