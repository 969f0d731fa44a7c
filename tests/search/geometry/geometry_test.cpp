#include <gmock/gmock.h>

#include "math/curve/minimal.hpp"
#include "search/geometry/box_set.hpp"
#include "search/geometry/grid.hpp"
#include "search/geometry/lattice_count.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"
#include "support/random.hpp"

namespace ectors::test {
namespace {

int times_covered(const BoxSet& set, const ShortCurve<Word>& pair) {
  return static_cast<int>(
      std::ranges::count_if(set, [&](const Box& box) { return box.rectangle().contains(pair); }));
}

TEST(Grid, ThePartsAreEvenAndCoverTheBoxOnce) {
  const Box whole(Rectangle{{-7, 3}, {10, 29}});
  Grid grid(whole);
  grid.cut(1, 9);
  EXPECT_TRUE(grid.first() == Box(Rectangle{{-7, 3}, {10, 16}}));
  EXPECT_TRUE(grid.part_at({0, 29}) == Box(Rectangle{{-7, 3}, {24, 29}}));
  EXPECT_FALSE(grid.is_in_order());
  grid.cut(0, 1);
  EXPECT_TRUE(grid.is_in_order());
  EXPECT_EQ(grid.count(), 33);
  EXPECT_TRUE(whole.for_each([&](const Position& position) {
    const Box part = grid.part_at(position);
    return part.contains(position) && grid.part_at(part.first()) == part;
  }));
}

TEST(BoxSet, OperationsAgreeWithMembership) {
  Random random(1);
  for (int i = 0; i < 200; ++i) {
    const Rectangle r = random.rectangle_within(8, 8);
    const Rectangle s = random.rectangle_within(8, 8);
    const Rectangle t = random.rectangle_within(8, 8);
    const BoxSet both = BoxSet(r) | s;
    const BoxSet common = both & t;
    const BoxSet rest = both - t;
    ASSERT_TRUE((rest | common) == both);
    for (Word n = 0; n < Word{17} * 17; ++n) {
      const ShortCurve<Word> pair{n / 17 - 8, n % 17 - 8};
      const bool in_both = r.contains(pair) || s.contains(pair);
      ASSERT_EQ(times_covered(common, pair), in_both && t.contains(pair));
      ASSERT_EQ(times_covered(rest, pair), in_both && !t.contains(pair));
    }
  }
}

TEST(LatticeCount, AgreesWithAPlainLoop) {
  Random random(2);
  for (int i = 0; i < 60; ++i) {
    const Rectangle rectangle =
        i % 2 == 0 ? random.rectangle_within(100, 900) : random.rectangle_within(1, 20'000);
    Word singular = 0;
    Word minimal = 0;
    for (Word a = rectangle.a.lo; a <= rectangle.a.hi; ++a) {
      for (Word b = rectangle.b.lo; b <= rectangle.b.hi; ++b) {
        const bool is_curve = 4 * a * a * a + 27 * b * b != 0;
        singular += is_curve ? 0 : 1;
        minimal += is_curve && is_minimal(ShortCurve<Word>{a, b}) ? 1 : 0;
      }
    }
    ASSERT_EQ(count_singular(rectangle.as<Integer>()), singular) << rectangle;
    ASSERT_EQ(count_minimal(rectangle.as<Integer>()), minimal) << rectangle;
  }
}

TEST(BoxSet, HasOneFormInAnyDimension) {
  Random random(3);
  for (int i = 0; i < 300; ++i) {
    const auto box = [&] {
      std::vector<Interval<Word>> sides(1 + i % 4);
      for (auto& side : sides) side = random.interval_within(2);
      return Box(sides);
    };
    const std::array boxes{box(), box(), box()};
    const BoxSet set = (BoxSet(boxes[0]) | boxes[1]) - boxes[2];
    const Box all(std::vector(1 + i % 4, Interval<Word>{-2, 2}));
    std::vector<Box> points;
    for (Integer n = 0; n < all.volume(); ++n) {
      const Position p = all.position(n);
      if ((boxes[0].contains(p) || boxes[1].contains(p)) && !boxes[2].contains(p)) {
        points.push_back(Box::at(p, all.dimension()));
      }
    }
    ASSERT_EQ(set.volume(), std::ssize(points));
    ASSERT_TRUE(BoxSet(points) == set);
  }
}

}  // namespace
}  // namespace ectors::test
