#include "base/number_text.hpp"

#include <gmock/gmock.h>

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

TEST(NumberText, IntegersKeepEveryDigitAndTheirSign) {
  const std::vector<std::array<std::string, 4>> cases{{"0", "0", "0e0", "0"},
                                                      {"-123", "-123", "-1.23e2", "-123"},
                                                      {"10000", "10,000", "1e4", "10000"},
                                                      {"-100000", "-100,000", "-1e5", "-10^5"},
                                                      {"2100000", "2,100,000", "2.1e6", "2.1*10^6"},
                                                      {"30000000", "30,000,000", "3e7", "3*10^7"}};
  for (const auto& [decimal, separated, scientific, brief] : cases) {
    EXPECT_EQ(with_separators(decimal), separated);
    EXPECT_EQ(exact_scientific(decimal), scientific);
    EXPECT_EQ(short_exact(decimal), brief);
  }
}

}  // namespace
}  // namespace ectors::test
