#include "base/control.hpp"

#include <gmock/gmock.h>

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

TEST(Subtasks, ShareTheProgressByTheirWeights) {
  std::vector<double> shares;
  Subtasks subtasks({.progress = [&](double share) { shares.push_back(share); }}, 8);
  for (const double weight : {2, 0, 6}) {
    const Control step = subtasks.next(weight);
    step.progress(0.5);
    step.progress(1);
  }
  EXPECT_THAT(shares, testing::ElementsAre(0.125, 0.25, 0.25, 0.25, 0.625, 1));
}

}  // namespace
}  // namespace ectors::test
