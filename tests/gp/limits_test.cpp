#include "gp/limits.hpp"

#include <gmock/gmock.h>

#include "support/curves.hpp"

namespace ectors::test {
namespace {

TEST(Limits, ReadTheSizeOfAStackAsGpDoes) {
  EXPECT_EQ(gp::Limits(1, "4G").stack_bytes(), 4'000'000'000);
  EXPECT_EQ(gp::Limits(1, "0.2 GB").stack_text(), "200M");
  EXPECT_EQ(gp::Limits(1, "1500m").stack_text(), "1500M");
  EXPECT_EQ(gp::Limits(1, "16000000").stack_text(), "16M");
  for (const char* const size : {"", "4", "7M", "-1G", "4X", "G", "1kM", "nan", "1e9T"})
    EXPECT_THAT([&] { gp::Limits(1, size); }, refuses_with("such as 4G")) << size;
}

}  // namespace
}  // namespace ectors::test
