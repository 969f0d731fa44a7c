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
  for (int i = 0; i < 3000; ++i) {
    const RootBlock block{random.between(256, Word{1} << random.between(8, 38)),
                          random.between(1, max_root_block)};
    // At and beside a multiple of one x, where a rounded quotient would go wrong, and up to the
    // largest n that is allowed.
    const Word multiplier = i % 3 == 0 ? (Word{1} << 34) - 1 : random.of_any_size(33);
    const Wide n = (Wide{multiplier} * block.first + random.between(0, block.first)) *
                       (block.first + random.between(0, block.size - 1)) +
                   random.between(-1, 1);
    Wide expected = 0;
    for (Wide x = block.first; x < block.first + block.size; ++x) expected += floor_div(n, x);
    ASSERT_TRUE(quotient_sum_of_block(n, block) == expected)
        << to_string(Integer(n)) << " / " << block.first;
  }
  EXPECT_FALSE(quotient_sum_of_block(Wide{1} << 55, {1 << 10, 1}).has_value());
}

TEST_P(RootSums, QuotientsAreExactAtTheEdgeOfTheirBound) {
  for (const Word first : {Word{256}, Word{257}, (Word{1} << 40) - max_root_block}) {
    const Wide largest = (Wide{first} * first << 35) - 1;
    for (const Wide n : {largest, -largest, largest - first, largest - largest % (first + 255)}) {
      Wide expected = 0;
      for (Wide x = first; x < first + max_root_block; ++x) expected += floor_div(n, x);
      EXPECT_TRUE(quotient_sum_of_block(n, {first, max_root_block}) == expected) << first;
    }
    EXPECT_FALSE(quotient_sum_of_block(largest + 1, {first, 1}).has_value());
  }
}

TEST_P(RootSums, MiddleRootsAreExactWhereTheTermsCancelMost) {
  // At k = x + 1 the first bound has s near 3x. Here 3x^2 is just below 2^72.
  for (Word x = 39'000'000'000; x < 39'000'000'300; ++x) {
    const Wide k = x + 1;
    for (const int beside : {-1, 0}) {
      const Region region{{Integer(-(Wide{x} * x + x * k + k * k + beside)), 0},
                          {0, Integer(1) << 107}};
      EXPECT_EQ(to_string(full_two_torsion_sum(region, {x, x})), beside == 0 ? "1" : "0");
    }
  }
}

TEST_P(RootSums, ACurveOnTheEdgeOfTheRegionIsCountedAndOneBesideItIsNot) {
  Random random(8);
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
  }
}

}  // namespace

}  // namespace ectors::test
