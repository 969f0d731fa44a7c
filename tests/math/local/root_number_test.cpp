#include "math/local/root_number.hpp"

#include <gmock/gmock.h>

#include "support/curves.hpp"
#include "support/queries.hpp"

namespace ectors::test {
namespace {

TEST(RootNumber, AgreesWithPariInEveryCaseAtTwoAndThree) {
  expect_quantities("root_number", R"gp(
    foreach([2, 3], p, for(i = 1, 15000,
      my(a = random([-999, 999])*p^random(6), b = random([-999, 999])*p^random(8),
         k = (i % 2)*random([1, 99])*p^random(3));
      if(k, a = a*p^random(5) - 3*k^2; b = b*p^random(5) + 2*k^3);
      if(4*a^3 + 27*b^2, print([a, b], ";", ellrootno(ellinit([a, b])))))))gp");
}

TEST(RootNumber, IsNotGuessedWithoutTheBadPrimes) {
  const std::string curve =
      pari("print(twisted(SPORADIC[1], nextprime(10^60) * nextprime(10^61)))").at(0);
  EXPECT_THAT(Queried("SELECT root_number('" + curve + "') IS NULL").rows,
              testing::ElementsAre("1"));
}

}  // namespace
}  // namespace ectors::test
