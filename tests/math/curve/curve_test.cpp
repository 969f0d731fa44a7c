#include <gmock/gmock.h>

#include "base/strings.hpp"
#include "input/text/number.hpp"
#include "math/curve/good_primes.hpp"
#include "math/curve/minimal.hpp"
#include "math/curve/point_count.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"

namespace ectors::test {
namespace {

TEST(SmallPrimeTables, AgreeWithPlainLoopsOnBothSidesOfTheirEnd) {
  for (const std::int32_t p : {3, 5, 29, 97, 101}) {
    std::vector<bool> is_square(p);
    for (Word n = 0; n < p; ++n) {
      is_square[n * n % p] = true;
      ASSERT_TRUE(n == 0 || SmallPrimeTables::inverse(n, p) * n % p == 1) << n << ' ' << p;
    }
    for (std::int32_t i = 0; i < p * p; ++i) {
      const Reduction curve{p, i / p, i % p};
      Word next_root = p;
      for (Word x = p - 1; x >= 0; --x) {
        const Word value = (x * x * x + curve.a * x + curve.b) % p;
        if (value == 0) next_root = x;
        ASSERT_EQ(SmallPrimeTables::next_root(curve, x), next_root) << i << ' ' << p;
        ASSERT_EQ(SmallPrimeTables::has_point_at(curve, x), is_square[value]) << i << ' ' << p;
      }
    }
  }
}

TEST(PointCount, TablesAgreeWithPari) {
  for (const Word p : {3, 5, 7, 13, 71, 101}) {
    const auto expected = pari("p = " + std::to_string(p) +
                               "; for(a = 0, p - 1, for(b = 0, p - 1, print(if((4*a^3 + 27*b^2) % "
                               "p, ellcard(ellinit([a, b], p)), 0))))");
    std::vector<std::uint16_t> table(p * p);
    tabulate_point_counts(p, table);
    for (Word i = 0; i < p * p; ++i) {
      ASSERT_EQ(table[i], std::stoi(expected.at(i))) << p << ' ' << i;
      ASSERT_EQ(count_points_by_sum(i / p, i % p, p), table[i]);
    }
  }
}

TEST(Minimal, AgreesWithFactoring) {
  for (const std::string& line : pari(R"(for(i = 1, 3000,
      my(u = randomprime(3 + random(2^random(16))), a = u^(3 + random(2))*(random(9) - 4), b = u^(5 + random(2))*(random(5) - 2));
      if(a || b, print(a, "|", b, "|", isminimal(a, b)))))")) {
    const auto cells = split(line, '|');
    ASSERT_EQ(is_minimal(ShortCurve<Integer>{input::parse_integer(cells[0]),
                                             input::parse_integer(cells[1])}),
              cells[2] == "1")
        << line;
  }
}

TEST(Minimal, LargeCoefficientsNeedNoFactoring) {
  // Products of two primes of 20 digits, and powers that leave no room for another factor.
  const Integer hard = (pow(Integer(10), 19) + 51) * (pow(Integer(10), 20) + 39);
  EXPECT_TRUE(is_minimal(ShortCurve<Integer>{0, hard}));
  EXPECT_TRUE(is_minimal(ShortCurve<Integer>{0, hard * pow(Integer(3), 5)}));
  EXPECT_FALSE(is_minimal(ShortCurve<Integer>{0, hard * pow(Integer(1009), 6)}));
  EXPECT_FALSE(is_minimal(ShortCurve<Integer>{0, 12 * pow(Integer(10'000'019), 6)}));
  EXPECT_TRUE(is_minimal(ShortCurve<Integer>{0, 12 * pow(Integer(10'000'019), 5)}));
  EXPECT_FALSE(is_minimal(ShortCurve<Integer>{-7 * pow(Integer(10'000'019), 4), 0}));
  EXPECT_TRUE(
      is_minimal(ShortCurve<Integer>{pow(Integer(10'000'019), 3), pow(Integer(10'000'019), 6)}));
}

}  // namespace
}  // namespace ectors::test
