#include <gmock/gmock.h>

#include "search/scan/shard.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"
#include "support/random.hpp"
#include "support/rows.hpp"

namespace ectors::test {
namespace {

constexpr std::array engines{Engine::sieve, Engine::parametrization};

void expect_rows_like_pari(const Rectangle& window) {
  const auto range = [](const Interval<Word>& side) {
    return std::to_string(side.lo) + "," + std::to_string(side.hi);
  };
  const auto expected =
      pari("for(a = " + range(window.a) + ", for(b = " + range(window.b) + ", row(a, b)))");
  for (const Engine engine : engines) {
    std::vector<std::string> found;
    for (const Row& row : scanned(window, engine, 1).rows) found.push_back(describe(row));
    EXPECT_EQ(found, expected) << name(engine) << ' ' << window;
  }
}

TEST(Scan, RowsNearTheOriginAgreeWithPari) { expect_rows_like_pari({{-50, 50}, {-70, 70}}); }

TEST(Scan, RowsAroundEachGroupAgreeWithPari) {
  Random random(1);
  for (const Group group : all_groups) {
    expect_rows_like_pari(
        window_around(example_with(group), random.between(0, 8), random.between(0, 30)));
  }
}

TEST(Scan, RowsAtTheLimitsAgreeWithPari) {
  constexpr Word far = max_sweep_coefficient;
  for (const Interval<Word> a : {Interval<Word>{-far, 4 - far}, {-2, 2}, {far - 4, far}}) {
    for (const Interval<Word> b : {Interval<Word>{-far, 20 - far}, {-10, 10}, {far - 20, far}})
      expect_rows_like_pari({a, b});
  }
}

TEST(Scan, BothEnginesGiveTheReferenceCounts) {
  for (const std::string options : {"--bound 100", "--bound 1000", "--bound 10000",
                                    "--height 26998673868", "--a 0 --b -1000000000:1000000000"}) {
    for (const Engine engine : engines) {
      EXPECT_EQ(scanned(reference_region(options).as<Word>(), engine).frequencies,
                reference_counts(options))
          << options;
    }
  }
}

TEST(Scan, RowsDoNotDependOnTheEngineOrTheThreads) {
  for (const Rectangle& rectangle :
       std::vector<Rectangle>{{{-9000, 2000}, {-3000, 9000}},
                              {{-100'000, 0}, {0, 0}},
                              {{-1'000'000'000, 1'000'000'000}, {720, 720}}}) {
    const auto expected = scanned(rectangle, Engine::sieve, 2, 1).rows;
    EXPECT_TRUE(std::ranges::is_sorted(expected, {}, &Row::position));
    EXPECT_EQ(scanned(rectangle, Engine::sieve, 2, 5).rows, expected);
    EXPECT_EQ(scanned(rectangle, Engine::parametrization, 2, 3).rows, expected);
  }
}

TEST(Shard, ShardsPartitionTheRegion) {
  Random random(2);
  for (int i = 0; i < 40; ++i) {
    const Rectangle rectangle =
        random.rectangle_within(Word{1} << random.between(0, 24), Word{1} << random.between(0, 24));
    const Word count = random.between(1, 20);
    BoxSet covered;
    Integer area = 0;
    for (Word index = 0; index < count; ++index) {
      const BoxSet shard = shard_of(rectangle, PlaneScanner(), {index, count});
      covered = covered | shard;
      area += shard.volume();
    }
    ASSERT_TRUE(covered == rectangle && area == Integer(rectangle.area())) << rectangle;
  }
}

TEST(Shard, ShardsHoldEqualNumbersOfCurvesAndOfRows) {
  const Rectangle box = region_of_bound(10'000).as<Word>();
  const Frequencies<Integer> whole = reference_counts("--bound 10000");
  const auto rows = static_cast<double>(whole.total().count - whole[Group::trivial].count);
  EXPECT_NEAR(PlaneScanner().workload_of(box).weight, rows, rows / 20);
  for (Word index = 0; index < 16; ++index) {
    const BoxSet shard = shard_of(box, PlaneScanner(), {index, 16});
    EXPECT_NEAR(16 * static_cast<double>(scanned(shard, Engine::parametrization).rows.size()), rows,
                rows / 10);
    EXPECT_NEAR(static_cast<double>(16 * shard.volume()) / static_cast<double>(box.area()), 1,
                0.01);
  }
}

TEST(Scan, AMinimumOrderLeavesOutRowsAndKeepsEveryCount) {
  Random random(3);
  for (int i = 0; i < 60; ++i) {
    const Word a_bits = random.between(0, 16);
    Rectangle rectangle =
        random.rectangle_within(Word{1} << a_bits, Word{1} << random.between(0, 27 - a_bits));
    if (i % 3 == 0) rectangle.b = {-rectangle.b.max_abs(), rectangle.b.max_abs()};
    if (i % 10 == 1) rectangle = {random.interval_within(300'000), {0, 0}};
    const auto min_order = static_cast<int>(random.between(3, 9));
    Scanned expected = scanned(rectangle, Engine::sieve);
    std::erase_if(expected.rows,
                  [&](const Row& row) { return order(row.torsion.group) < min_order; });
    for (const Engine engine : engines) {
      const Scanned found = scanned(rectangle, engine, min_order);
      ASSERT_EQ(found.rows, expected.rows) << name(engine) << rectangle << min_order;
      ASSERT_EQ(found.frequencies, expected.frequencies) << name(engine) << rectangle << min_order;
    }
  }
}

}  // namespace
}  // namespace ectors::test
