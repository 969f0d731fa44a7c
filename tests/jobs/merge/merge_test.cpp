#include <gmock/gmock.h>

#include "jobs/merge/merge.hpp"
#include "support/databases.hpp"
#include "support/namespaces.hpp"
#include "support/random.hpp"
#include "support/rows.hpp"
#include "support/scratch.hpp"

namespace ectors::test {
namespace {

TEST(Merge, OverlappingSweepsAndMergesEqualOnePlainPass) {
  Random random(1);
  for (int trial = 0; trial < 18; ++trial) {
    const Scratch scratch;
    const int min_order = 1 + trial % 6;
    std::vector<Rectangle> rectangles;
    std::vector<Path> inputs;
    for (int i = 0; i < 6; ++i) {
      rectangles.push_back(random.rectangle_within(60, 90));
      inputs.push_back(scratch / std::to_string(random.between(0, 3)));
      sweep_into(inputs.back(), rectangles.back(), min_order);
    }
    jobs::merge(scratch / "all", {inputs.back()}, "test", {2});
    jobs::merge(scratch / "all", inputs, "test", {2});

    std::vector<Row> rows;
    Frequencies<Integer> frequencies;
    Word singular_pairs = 0;
    for (Word n = 0; n < Word{121} * 181; ++n) {
      const ShortCurve<Word> curve{n / 181 - 60, n % 181 - 90};
      if (std::ranges::none_of(
              rectangles, [&](const Rectangle& rectangle) { return rectangle.contains(curve); }))
        continue;
      const auto row = PlaneScanner().row_at({curve.a, curve.b});
      singular_pairs += row ? 0 : 1;
      if (row) frequencies.add_curve(row->torsion.group, row->minimal);
      if (row && order(row->torsion.group) >= min_order) {
        rows.push_back(*row);
      }
    }
    const Dump merged(scratch / "all");
    ASSERT_EQ(merged.rows, rows);
    ASSERT_EQ(merged.row_count, rows.size());
    ASSERT_TRUE(merged.frequencies == frequencies);
    ASSERT_EQ(merged.singular_pairs, singular_pairs);
    ASSERT_TRUE(merged.coverage == BoxSet(std::vector<Box>(rectangles.begin(), rectangles.end())));
  }
}

}  // namespace
}  // namespace ectors::test
