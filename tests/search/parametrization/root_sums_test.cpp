#include <vector>

#include "search/parametrization/root_sums.hpp"
#include "support/namespaces.hpp"

#include <gmock/gmock.h>
#include <hwy/targets.h>

#include "search/parametrization/order_two.hpp"
#include "search/parametrization/root_kernels.hpp"
#include "support/random.hpp"

namespace ectors::test {
namespace {

class RootSums : public testing::TestWithParam<std::int64_t> {
 protected:
  void SetUp() override { hwy::SetSupportedTargetsForTest(GetParam()); }
  void TearDown() override { hwy::SetSupportedTargetsForTest(0); }
};

INSTANTIATE_TEST_SUITE_P(EachVectorTarget, RootSums,
                         testing::ValuesIn(hwy::SupportedAndGeneratedTargets()),
                         [](const auto& info) { return hwy::TargetName(info.param); });

TEST_P(RootSums, QuotientsAgreeWithLongDivision) {
  Random random(7);
  Word sure = 0;
  for (int i = 0; i < 3000; ++i) {
    const RootBlock block{random.between(1, Word{1} << random.between(1, 41)),
                          random.between(1, max_root_block)};
    // At and beside a multiple of one x, where a rounded quotient would go wrong.
    const Wide multiplier = Wide{random.of_any_size(i % 3 == 0 ? 20 : 42)} *
                                std::min<Word>(block.first, Word{1} << 36) +
                            random.between(0, block.first);
    const Wide n =
        multiplier * (block.first + random.between(0, block.size - 1)) + random.between(-1, 1);
    std::vector<Word> doubtful;
    const Wide found = quotient_sum_of_block(n, block, doubtful);
    Wide expected = 0;
    for (Wide x = block.first; x < block.first + block.size; ++x) expected += floor_div(n, x);
    for (const Wide x : doubtful) expected -= floor_div(n, x);
    ASSERT_TRUE(found == expected) << to_string(Integer(n)) << " / " << block.first;
    sure += block.size - std::ssize(doubtful);
  }
  EXPECT_GT(sure, 3000 * max_root_block / 4);
}

/// The counts of a window of slices in a region, by the formula for each slice over FLINT's
/// integers.
void expect_plain_sums(const Region& region, const Interval<Integer>& xs) {
  Integer roots;
  Integer middle_roots;
  for (Integer x = xs.lo; x <= xs.hi; ++x) {
    roots += order_two_slice(region, x).size();
    middle_roots += full_two_torsion_slice(region, x).size();
  }
  EXPECT_EQ(to_string(order_two_sum(region, xs)), to_string(roots));
  EXPECT_EQ(to_string(full_two_torsion_sum(region, xs)), to_string(middle_roots));
}

TEST_P(RootSums, AgreeWithPlainIntegersUpToTheLargestRegionAndPastIt) {
  const Integer a = Integer(1) << 80;
  const Integer b = Integer(1) << 119;
  for (const Region& region :
       {region_of_height(pow(Integer(10), 66)), region_of_height(pow(Integer(10), 72)),
        Region{{1 - a, a - 1}, {1 - b, b - 1}}, Region{{-a, a}, {-b, b}}}) {
    const Integer last = essential_order_two_slices(region).back().hi;
    // The limit on b starts to bind near b / a, and the middle roots end near sqrt(a / 3).
    for (const Integer& x : {Integer(601), floor_div(region.b.hi, region.a.hi),
                             floor_sqrt(floor_div(region.a.hi, 3)), last - 600})
      expect_plain_sums(region, {x - 600, x + 600});
    for (Word tenths = 1; tenths < 10; ++tenths)
      expect_plain_sums(region,
                        {floor_div(last * tenths, 10), floor_div(last * tenths, 10) + 1500});
  }
}

TEST_P(RootSums, MiddleRootsAreExactWhereTheTermsCancelMost) {
  // At k = x + 1 the first bound has s near 3x. Here 3x^2 is just below 2^80.
  for (Word x = 634'000'000'000; x < 634'000'000'300; ++x) {
    const Wide k = x + 1;
    for (const int beside : {-1, 0}) {
      const Region region{{Integer(-(Wide{x} * x + x * k + k * k + beside)), 0},
                          {0, (Integer(1) << 119) - 1}};
      EXPECT_EQ(to_string(full_two_torsion_sum(region, {x, x})), beside == 0 ? "1" : "0");
    }
  }
}

TEST_P(RootSums, ACurveOnTheEdgeOfTheRegionIsCountedAndOneBesideItIsNot) {
  Random random(8);
  int with_curves = 0;
  for (int i = 0; i < 400; ++i) {
    const Integer x = random.between(1, Word{1} << random.between(1, 33));
    const Integer k = x + random.between(1, Word{1} << random.between(1, 34));
    const Integer a = -(x * x + x * k + k * k);
    const Integer b = x * k * (x + k);
    const auto side = [&](const Integer& n) -> Interval<Integer> {
      const auto end = [&] { return random.between(0, 2) == 0 ? abs(n) : random.between(-1, 1); };
      return {n - end(), n + end()};
    };
    const Region region{side(a), side(b)};
    if (region.empty()) continue;
    const Interval<Integer> xs{std::max<Integer>(1, x - random.between(0, 300)),
                               x + random.between(0, 300)};
    Integer expected;
    for (Integer root = xs.lo; root <= xs.hi; ++root)
      expected += full_two_torsion_slice(region, root).size();
    ASSERT_EQ(to_string(full_two_torsion_sum(region, xs)), to_string(expected))
        << to_string(a) << ", " << to_string(b);
    with_curves += expected > 0 ? 1 : 0;
  }
  EXPECT_GT(with_curves, 50);
}

}  // namespace

}  // namespace ectors::test
