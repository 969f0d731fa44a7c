#include "search/parametrization/root_kernels.hpp"

// Highway compiles the rest of this file once for each target.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/parametrization/root_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ectors::search::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::ScalableTag<double>;

/// The sum of floor((c0 + c1 i + c2 i^2) / (first + i)). With |c0|, |c1| < 2^40, |c2| < 2^35 and
/// i < 2^8, every step of a numerator is an integer below 2^52, and so exact. A quotient by x is
/// then rounded by less than 1 / 2x, and one that is no integer is at least 1 / x from any. Each is
/// below 2^44, so their sum is exact too.
double quadratic_quotients(double c0, double c1, double c2, RootBlock block) {
  const Doubles tag;
  const auto lanes = static_cast<Word>(hn::Lanes(tag));
  const auto first = hn::Set(tag, static_cast<double>(block.first));
  const auto size = hn::Set(tag, static_cast<double>(block.size));
  auto sum = hn::Zero(tag);
  auto i = hn::Iota(tag, 0);
  for (Word done = 0; done < block.size; done += lanes) {
    const auto numerator =
        hn::MulAdd(hn::MulAdd(hn::Set(tag, c2), i, hn::Set(tag, c1)), i, hn::Set(tag, c0));
    const auto quotient = hn::Floor(hn::Div(numerator, hn::Add(first, i)));
    sum = hn::Add(sum, hn::IfThenElseZero(hn::Lt(i, size), quotient));
    i = hn::Add(i, hn::Set(tag, static_cast<double>(lanes)));
  }
  return hn::GetLane(hn::SumOfLanes(tag, sum));
}

/// The conditions say 3x < x + 2k <= s, where s^2 is the less of 4 max_a - 3x^2 and
/// x^2 + 4 max_b / x. Let u = 2^-53 bound each rounding. Where s >= 3x, the terms of the first are
/// at most 4/3 and 1/3 of s^2, and carry the errors u and 2u. Those of the second are positive, and
/// carry at most 2u. With the last addition s^2 is off by 3u, and so s by 2.5u. The product and the
/// difference below add 2u, which makes 4.5u, and the margin is 16u. Rounding is monotone, so a
/// smaller s gives a lower bound of 0 as well. So each count lies between the two bounds.
std::optional<Word> middle_roots(double max_a, double max_b, RootBlock block) {
  constexpr double margin = 0x1p-49;
  const Doubles tag;
  const auto lanes = static_cast<Word>(hn::Lanes(tag));
  const auto end = hn::Set(tag, static_cast<double>(block.first + block.size));
  const auto zero = hn::Zero(tag);
  auto lower = zero;
  auto upper = zero;
  auto x = hn::Iota(tag, static_cast<double>(block.first));
  for (Word done = 0; done < block.size; done += lanes) {
    const auto square = hn::Mul(x, x);
    const auto by_a = hn::NegMulAdd(hn::Set(tag, 3), square, hn::Set(tag, 4 * max_a));
    const auto by_b = hn::Add(square, hn::Div(hn::Set(tag, 4 * max_b), x));
    const auto s = hn::IfThenElseZero(hn::Lt(x, end), hn::Sqrt(hn::Max(zero, hn::Min(by_a, by_b))));
    const auto start = hn::Mul(hn::Set(tag, 1.5), x);
    const auto fewest = hn::Floor(hn::MulSub(s, hn::Set(tag, (1 - margin) / 2), start));
    const auto most = hn::Floor(hn::MulSub(s, hn::Set(tag, (1 + margin) / 2), start));
    lower = hn::Add(lower, hn::Max(zero, fewest));
    upper = hn::Add(upper, hn::Max(zero, most));
    x = hn::Add(x, hn::Set(tag, static_cast<double>(lanes)));
  }
  if (!hn::AllTrue(tag, hn::Eq(lower, upper))) return std::nullopt;
  return static_cast<Word>(hn::GetLane(hn::SumOfLanes(tag, lower)));
}

}  // namespace ectors::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ectors::search {

HWY_EXPORT(quadratic_quotients);
HWY_EXPORT(middle_roots);

// Write n = d0 + d1 c + d2 c^2 in the base c = x - i. Then
// n = x (d1 + d2 (c - i)) + d0 - d1 i + d2 i^2, and only the last three terms are left to divide.
std::optional<Wide> quotient_sum_of_block(Wide n, RootBlock block) {
  const Wide c = block.first;
  if (c < max_root_block || abs(n) >= c * c << 35) return std::nullopt;
  const Wide quotient = n / c;
  const auto d0 = static_cast<Word>(n - quotient * c);
  const auto d2 = static_cast<Word>(quotient / c);
  const auto d1 = static_cast<Word>(quotient - d2 * c);
  const double rest = HWY_DYNAMIC_DISPATCH(quadratic_quotients)(
      static_cast<double>(d0), static_cast<double>(-d1), static_cast<double>(d2), block);
  return block.size * quotient - Wide{d2} * (block.size * (block.size - 1) / 2) +
         static_cast<Word>(rest);
}

std::optional<Word> middle_roots_in_block(Wide max_a, Wide max_b, RootBlock block) {
  return HWY_DYNAMIC_DISPATCH(middle_roots)(static_cast<double>(max_a), static_cast<double>(max_b),
                                            block);
}

}  // namespace ectors::search
#endif
