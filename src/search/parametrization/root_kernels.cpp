// Each term is a floor. It is taken twice, of a lower and of an upper bound that allow for every
// rounding. Where the two agree, that is the exact term.
#include "search/parametrization/root_kernels.hpp"

#include <array>
#include <cstddef>
#include <span>

// Highway compiles the rest of this file once for each target.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/parametrization/root_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ectors::search::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::ScalableTag<double>;

using Vector = hn::Vec<Doubles>;

HWY_NOINLINE void note_doubts(Vector fewest, Vector most, Word first, Word end,
                              std::vector<Word>& doubtful) {
  const Doubles tag;
  std::array<double, HWY_MAX_BYTES / sizeof(double)> gaps{};
  hn::StoreU(hn::Sub(most, fewest), tag, gaps.data());
  for (Word lane = 0; lane < static_cast<Word>(hn::Lanes(tag)) && first + lane < end; ++lane) {
    if (gaps[lane] != 0) doubtful.push_back(first + lane);
  }
}

/// Sums the terms whose two bounds agree. `bounds` sets those, given x and x - first. Assumes that
/// every sum of them is below 2^53.
template <class Bounds>
HWY_INLINE double sum_where_sure(RootBlock block, std::vector<Word>& doubtful,
                                 const Bounds& bounds) {
  const Doubles tag;
  const auto lanes = static_cast<Word>(hn::Lanes(tag));
  const auto first = hn::Set(tag, static_cast<double>(block.first));
  const auto step = hn::Set(tag, static_cast<double>(lanes));
  auto sum = hn::Zero(tag);
  auto i = hn::Iota(tag, 0);
  for (Word done = 0; done < block.size; done += lanes, i = hn::Add(i, step)) {
    auto fewest = sum;
    auto most = sum;
    bounds(hn::Add(first, i), i, fewest, most);
    if (HWY_UNLIKELY(!hn::AllTrue(tag, hn::Eq(fewest, most)) || done + lanes > block.size)) {
      note_doubts(fewest, most, block.first + done, block.first + block.size, doubtful);
      fewest = hn::IfThenElseZero(
          hn::And(hn::Eq(fewest, most), hn::Lt(i, hn::Set(tag, static_cast<double>(block.size)))),
          fewest);
    }
    sum = hn::Add(sum, fewest);
  }
  return hn::GetLane(hn::SumOfLanes(tag, sum));
}

/// The sum of floor((c0 + c1 i + c2 i^2) / (first + i)). Let M bound the sum of the sizes of the
/// three terms, over `first`. With u = 2^-53 for each rounding, the coefficients carry u, the four
/// steps of the numerator 4u, and the division and the last step 2u. So a margin of 16 u M is
/// enough.
double quadratic_quotients(double c0, double c1, double c2, double margin, RootBlock block,
                           std::vector<Word>& doubtful) {
  return sum_where_sure(
      block, doubtful, [=](Vector x, Vector i, Vector& fewest, Vector& most) HWY_ATTR {
        const Doubles tag;
        const auto quotient = hn::Div(
            hn::MulAdd(hn::MulAdd(hn::Set(tag, c2), i, hn::Set(tag, c1)), i, hn::Set(tag, c0)), x);
        fewest = hn::Floor(hn::Sub(quotient, hn::Set(tag, margin)));
        most = hn::Floor(hn::Add(quotient, hn::Set(tag, margin)));
      });
}

/// The conditions say 3x < x + 2k <= s, where s^2 is the less of 4 max_a - 3x^2 and
/// x^2 + 4 max_b / x. Let u = 2^-53 bound each rounding. Where s >= 3x, the terms of the first are
/// at most 4/3 and 1/3 of s^2, and carry the errors u and 2u. Those of the second are positive, and
/// carry at most 2u. With the last addition s^2 is off by 3u, and so s by 2.5u. The product and the
/// difference below add 2u, which makes 4.5u, and the margin is 8u. Rounding is monotone, so a
/// smaller s gives a lower bound of 0 as well. So each count lies between the two bounds.
double middle_roots(double max_a, double max_b, RootBlock block, std::vector<Word>& doubtful) {
  constexpr double margin = 0x1p-50;
  const auto first = static_cast<double>(block.first);
  // In a region of bounded height the limit on b nearly never binds, and then needs no division.
  const bool b_may_bind =
      (first * first + max_b / (first + static_cast<double>(block.size))) * (1 - 0x1p-40) < max_a;
  return sum_where_sure(
      block, doubtful, [=](Vector x, Vector /*i*/, Vector& fewest, Vector& most) HWY_ATTR {
        const Doubles tag;
        const auto zero = hn::Zero(tag);
        const auto square = hn::Mul(x, x);
        auto limit = hn::NegMulAdd(hn::Set(tag, 3), square, hn::Set(tag, 4 * max_a));
        if (b_may_bind)
          limit = hn::Min(limit, hn::Add(square, hn::Div(hn::Set(tag, 4 * max_b), x)));
        const auto s = hn::Sqrt(hn::Max(zero, limit));
        const auto start = hn::Mul(hn::Set(tag, 1.5), x);
        fewest = hn::Max(zero, hn::Floor(hn::MulSub(s, hn::Set(tag, (1 - margin) / 2), start)));
        most = hn::Max(zero, hn::Floor(hn::MulSub(s, hn::Set(tag, (1 + margin) / 2), start)));
      });
}

}  // namespace ectors::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ectors::search {

HWY_EXPORT(quadratic_quotients);
HWY_EXPORT(middle_roots);

// Write n = d0 + d1 c + d2 c^2 in the base c = x - i. Then
// n = x (d1 + d2 (c - i)) + d0 - d1 i + d2 i^2, and only the last three terms are left to divide.
Wide quotient_sum_of_block(Wide n, RootBlock block, std::vector<Word>& doubtful) {
  const Wide c = block.first;
  const Wide quotient = n / c;
  const Wide d2 = quotient / c;
  const auto d0 = static_cast<double>(static_cast<Word>(n - quotient * c));
  const auto d1 = static_cast<double>(static_cast<Word>(quotient - d2 * c));
  const auto size = static_cast<double>(block.size);
  const double last = fits_word(d2) ? static_cast<double>(static_cast<Word>(d2)) : HUGE_VAL;
  const double most = (std::abs(d0) + (std::abs(d1) + std::abs(last) * size) * size) /
                      static_cast<double>(block.first);
  if (most > 0x1p42) {
    // x is too small for n.
    for (Word i = 0; i < block.size; ++i) doubtful.push_back(block.first + i);
    return 0;
  }
  const std::size_t known = doubtful.size();
  Wide sum = static_cast<Word>(
      HWY_DYNAMIC_DISPATCH(quadratic_quotients)(d0, -d1, last, most * 0x1p-49, block, doubtful));
  sum += block.size * quotient - d2 * (block.size * (block.size - 1) / 2);
  for (const Word x : std::span(doubtful).subspan(known)) sum -= quotient - d2 * (x - block.first);
  return sum;
}

Word middle_roots_in_block(double max_a, double max_b, RootBlock block,
                           std::vector<Word>& doubtful) {
  return static_cast<Word>(HWY_DYNAMIC_DISPATCH(middle_roots)(max_a, max_b, block, doubtful));
}

}  // namespace ectors::search
#endif
