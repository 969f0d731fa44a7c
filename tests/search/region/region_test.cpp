#include <gmock/gmock.h>

#include "math/curve/minimal.hpp"
#include "search/region/lattice_count.hpp"
#include "search/region/box_set.hpp"
#include "support/oracle.hpp"
#include "support/random.hpp"

namespace ectors {
namespace {

int times_covered(const RectangleSet& set, const ShortCurve<Word>& pair) {
  return static_cast<int>(std::ranges::count_if(
      set, [&](const Rectangle& rectangle) { return rectangle.contains(pair); }));
}

TEST(RectangleSet, OperationsAgreeWithMembership) {
  Random random(1);
  for (int i = 0; i < 200; ++i) {
    const Rectangle r = random.rectangle_within(8, 8);
    const Rectangle s = random.rectangle_within(8, 8);
    const Rectangle t = random.rectangle_within(8, 8);
    const RectangleSet both = RectangleSet(r) | s;
    const RectangleSet common = both & t;
    const RectangleSet rest = both - t;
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

}  // namespace
}  // namespace ectors
