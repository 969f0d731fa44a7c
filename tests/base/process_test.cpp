#include "base/process.hpp"

#include <gmock/gmock.h>
#include <unistd.h>

#include <array>

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

TEST(Spawn, TheGroupCanBeJoinedAsSoonAsItReturns) {
  const Program nothing{{"/bin/sh", "-c", ":"}};
  const std::array streams{-1, -1, -1};
  for (int i = 0; i < 20; ++i) {
    const pid_t leader = spawn(nothing, streams, 0);
    EXPECT_EQ(getpgid(leader), leader);
    const pid_t member = spawn(nothing, streams, leader);
    EXPECT_EQ(getpgid(member), leader);
    EXPECT_EQ(wait_for(member), 0);
    EXPECT_EQ(wait_for(leader), 0);
  }
}

}  // namespace
}  // namespace ectors::test
