#include <gmock/gmock.h>

#include <set>

#include "math/arith/modular.hpp"
#include "math/curve/point_count.hpp"
#include "search/sieve/plane_sieve.hpp"
#include "support/kernels.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"

namespace ectors::test {
namespace {

using CurveSet = std::set<ShortCurve<Word>>;

/// The definition of a survivor, one curve and one prime at a time.
CurveSet plain_survivors(const Rectangle& tile) {
  CurveSet survivors;
  for (const auto& [l, last_prime] : sieve_orders) {
    std::vector<std::pair<Word, std::vector<std::uint16_t>>> tables;
    for (Word p = 3; p <= last_prime; p = next_prime(p)) {
      tabulate_point_counts(p, tables.emplace_back(p, p * p).second);
    }
    for (Word a = tile.a.lo; a <= tile.a.hi; ++a) {
      for (Word b = tile.b.lo; b <= tile.b.hi; ++b) {
        auto table = tables.begin();
        while (table != tables.end() &&
               table->second[mod(a, table->first) * table->first + mod(b, table->first)] % l == 0) {
          ++table;
        }
        if (table == tables.end()) survivors.insert({a, b});
      }
    }
  }
  return survivors;
}

TEST(PlaneSieve, EveryVectorTargetAgreesWithAPlainLoop) {
  constexpr Word far = max_sweep_coefficient;
  const auto kernels = all_sieve_kernels();
  for (const Rectangle& tile : std::vector<Rectangle>{{{-60, 60}, {-300, 300}},
                                                      {{-1, 0}, {-150'000, 150'000}},
                                                      {{-432, -432}, {-1'500'000, 1'500'000}},
                                                      {{-300'000, 300'000}, {166, 166}},
                                                      {{far - 2000, far}, {-1, 1}},
                                                      {{0, 0}, {-far, 50'000 - far}}}) {
    const CurveSet expected = plain_survivors(tile);
    ASSERT_FALSE(expected.empty());
    for (const SieveKernel& kernel : kernels) {
      const Candidates found = PlaneSieve(kernel).candidates(tile);
      EXPECT_TRUE(CurveSet(found.begin(), found.end()) == expected) << kernel.target << ' ' << tile;
    }
  }
}

}  // namespace
}  // namespace ectors::test
