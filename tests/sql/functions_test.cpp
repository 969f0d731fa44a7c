#include "sql/functions.hpp"

#include <gmock/gmock.h>

#include "support/curves.hpp"
#include "support/queries.hpp"

namespace ectors::test {
namespace {

using testing::ElementsAre;

TEST(SqlFunctions, SortAndTakeApartFractionsAsPariDoes) {
  const std::string numbers = R"gp(
    my(v = concat([[random([-10^n, 10^n]) / random([1, 10^d]) | d <- [0, 1, 19, 40]; i <- [1..8]] | n <- [0, 1, 9, 10, 19, 40]]));
    v = concat([v, [v[i] + 1/10^90 | i <- [1..#v], i % 9 == 0], [2^53 + k | k <- [0..3]], [k / 2^1075 | k <- [0..5]]]);)gp";
  const std::string table = "WITH t(x) AS (VALUES ('" +
                            joined(pari(numbers + "foreach(v, q, print(q))"), "'),('") + "')) ";
  EXPECT_EQ(Queried(table + "SELECT numerator(x), denominator(x), compare(x, '1/3'), "
                            "gcd(numerator(x), '1e30') FROM t ORDER BY sort_key(x)")
                .rows,
            pari(numbers + R"gp(foreach(vecsort(v), q,
              print(numerator(q), "|", denominator(q), "|", sign(q - 1/3), "|", gcd(numerator(q), 10^30))))gp"));
}

TEST(SqlFunctions, RefuseAnArgumentThatMayBeRounded) {
  EXPECT_THAT([] { Queried("SELECT compare(1, 1e24)"); }, refuses_with("'1e24'"));
  EXPECT_THAT([] { Queried("SELECT compare(1, 0.5)"); }, refuses_with("'1/2'"));
}

TEST(SqlFunctions, TakeWhatTheArrowGives) {
  const auto first_x = [](const std::string& curve, const std::string& expected) {
    return Queried("SELECT numerator(x), denominator(x), compare(x, '" + expected +
                   "') FROM (SELECT torsion_generators('" + curve + "') -> '$[0][0]' AS x)")
        .rows;
  };
  EXPECT_THAT(first_x("[-43e40,166e60]", "-5e20"), ElementsAre("-500000000000000000000|1|0"));
  EXPECT_THAT(first_x("[1,0,0,4,1]", "-1/4"), ElementsAre("-1|4|0"));
  EXPECT_THAT(first_x("[0,1]", "2"), ElementsAre("2|1|0"));
}

TEST(SqlFunctions, GiveNullForNullAndForASingularCurve) {
  EXPECT_THAT(
      Queried("SELECT conductor(NULL, 1) IS NULL, conductor(-3, 2) IS NULL, conductor(0, 1)").rows,
      ElementsAre("1|1|36"));
}

}  // namespace
}  // namespace ectors::test
