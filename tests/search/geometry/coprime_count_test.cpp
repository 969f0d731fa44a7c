#include <gmock/gmock.h>

#include <array>
#include <numeric>
#include <random>

#include "search/geometry/coprime_count.hpp"
#include "support/oracle.hpp"

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

TEST(CoprimeCount, AgreesWithTakingEveryGcd) {
  const CoprimeCounter counter;
  std::mt19937_64 random(1);
  const std::array<Word, 5> centres{0, 300'000, 5'000'000'000, 7'000'000'000'000,
                                    999'999'999'999'999'000};
  for (int i = 0; i < 200; ++i) {
    const auto near = [&](Word centre) { return centre + static_cast<Word>(random() % 60); };
    const Word r = near(centres[i % 5] - 40) * (i % 2 == 0 ? 1 : -1);
    const Word s = near(centres[i / 5 % 5] + 1);
    const Interval<Word> numerators{r, near(r)};
    const Interval<Word> denominators{s, near(s)};
    Word expected = 0;
    for (Word m = numerators.lo; m <= numerators.hi; ++m) {
      for (Word n = denominators.lo; n <= denominators.hi; ++n)
        expected += std::gcd(m, n) == 1 ? 1 : 0;
    }
    EXPECT_EQ(counter.count(numerators, denominators), expected) << r << "/" << s;
  }
}

// The sums of Euler's function are those of OEIS A064018.
TEST(CoprimeCount, CountsTheFractionsOfBoundedHeight) {
  const CoprimeCounter counter;
  EXPECT_EQ(counter.count({-100'000, 100'000}, {1, 100'000}), 4 * Word{3'039'650'754} - 1);
  constexpr Word billion = 1'000'000'000;
  EXPECT_EQ(counter.count({-billion, billion}, {1, billion}),
            4 * Word{303'963'551'173'008'414} - 1);
}

// The whole is counted by inversion, and the strips by factoring.
TEST(CoprimeCount, AFarWindowIsTheSumOfItsStrips) {
  const CoprimeCounter counter;
  constexpr Word far = 100'000'000;
  const Interval<Word> window{far, far + 99'999};
  Integer sum;
  for (Word start = window.lo; start <= window.hi; start += 2000)
    sum += counter.count({start, start + 1999}, window);
  EXPECT_EQ(counter.count(window, window), sum);
}

}  // namespace
}  // namespace ectors::test
