#include "math/isogeny/complex_multiplication.hpp"

#include <gmock/gmock.h>

#include "support/curves.hpp"

namespace ectors::test {
namespace {

TEST(ComplexMultiplication, IsThatOfTheThirteenOrdersOfClassNumberOne) {
  EXPECT_EQ(expect_quantities("cm_discriminant", R"gp(
    for(n = 3, 200, if(-n % 4 < 2 && qfbclassno(-n) == 1,
      print(disguised(twisted(ellfromj(-polcoef(polclass(-n), 0)), 10)), ";", -n))))gp"),
            13);
  EXPECT_EQ(cm_discriminant(input::parse_curve("[0,0,1,-1,0]")), 0);
  EXPECT_EQ(cm_discriminant(input::parse_curve("[1,0,0,-1,0]")), 0);
}

}  // namespace
}  // namespace ectors::test
