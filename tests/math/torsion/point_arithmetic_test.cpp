#include <gmock/gmock.h>

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "input/text/point_text.hpp"
#include "math/torsion/point_arithmetic.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"

namespace ectors::test {
namespace {

RationalPoint affine_point(std::string_view text) {
  const auto [x, y, z] = input::parse_point(text).coordinates;
  return z == 0 ? std::nullopt : RationalPoint({x, y});
}

std::string as_pari_prints(const RationalPoint& point) {
  return point ? replaced(to_json(*point), "\"", "") : "[0]";
}

TEST(PointArithmetic, AgreesWithPari) {
  for (const std::string& line : pari(R"(foreach(GROUPS, g, for(i = 1, 12,
      my(e = disguised(member(g, 6)), E = ellinit(e), all = concat([[[0]], points(E), ellratpoints(E, 300)]));
      for(j = 1, 4, my(P = all[1 + random(#all)], Q = all[1 + random(#all)], n = random(41) - 20);
        print(e, "|", P, "|", Q, "|", n, "|", ellorder(E, P), "|", ellmul(E, P, n), "|", elladd(E, P, Q))))))")) {
    const auto cells = split(line, '|');
    const RationalCurve curve = input::parse_curve(cells[0]);
    const RationalPoint p = input::parse_point_on(curve, cells[1]);
    ASSERT_EQ(std::to_string(point_order(curve, p).finite.value_or(0)), cells[4]) << line;
    ASSERT_EQ(as_pari_prints(point_multiple(curve, p, input::parse_integer(cells[3]))), cells[5])
        << line;
    ASSERT_EQ(as_pari_prints(point_sum(curve, p, affine_point(cells[2]))), cells[6]) << line;
  }
}

TEST(PointArithmetic, RefusesOnlyMultiplesPastTheDigitLimit) {
  // By PARI, the y of 1067 P has 1,000,926 digits, and that of 1066 P has 999,051.
  const RationalCurve curve = input::parse_curve("0 -2");
  const RationalPoint point = affine_point("(3,5)");
  EXPECT_THROW(point_multiple(curve, point, 1067), InputError);
  EXPECT_THROW(point_multiple(curve, point, input::parse_integer("10^1000")), InputError);
  EXPECT_EQ(to_string(abs(point_multiple(curve, point, 1066).value().y.numerator())).size(),
            999'051);
}

TEST(PointArithmetic, TakesAnyMultipleOfATorsionPoint) {
  EXPECT_EQ(as_pari_prints(point_multiple(input::parse_curve("0 1"), affine_point("(2,3)"),
                                          input::parse_integer("10^1000"))),
            "[0,-1]");
}

}  // namespace
}  // namespace ectors::test
