#include "search/family/root_sums.hpp"

#include "math/arith/dividend.hpp"
#include "search/family/family.hpp"
#include "search/family/order_two.hpp"

namespace ectors {
namespace {

/// The sum of floor(n / x).
template <class Int>
Int quotient_sum(const Int& n, const Interval<Int>& xs) {
  Int sum = 0;
  if constexpr (std::is_same_v<Int, Wide>) {
    if (xs.hi <= Dividend::max_divisor && abs(n) / xs.lo < Dividend::max_quotient / 2) {
      const Dividend dividend(n);
      for (auto [x, last] = xs.template as<Word>(); x <= last; ++x) sum += dividend.over(x);
      return sum;
    }
  }
  for (Int x = xs.lo; x <= xs.hi; ++x) sum += floor_div(n, x);
  return sum;
}

template <class Int>
Int square_sum(const Interval<Int>& xs) {
  const auto up_to = [](const Int& n) { return floor_div(Int(n * (n + 1) * (2 * n + 1)), Int(6)); };
  return up_to(xs.hi) - up_to(xs.lo - 1);
}

/// Row x runs from max(a.lo, -floor(b.hi / x) - x^2) to min(a.hi, floor(-b.lo / x) - x^2). Each
/// choice holds on an interval of x, so only the quotients need a loop.
template <class Int>
Int sum_of_rows(const BasicRectangle<Int>& rectangle, const Interval<Int>& xs) {
  const auto& [a, b] = rectangle;
  const Interval<Int> starts_at_b = below_axis(a.lo, b.hi, xs);
  const Interval<Int> ends_at_a = below_axis<Int>(a.hi, b.lo - 1, xs);
  Int total = xs.size() + a.hi * ends_at_a.size() - a.lo * (xs.size() - starts_at_b.size());
  const auto add_starts = [&](const Interval<Int>& part) {
    if (!part.empty()) total += quotient_sum(rectangle.b.hi, part) + square_sum(part);
  };
  add_starts(starts_at_b & ends_at_a);
  for (const Interval<Int>& ends_at_b : either_side(xs, ends_at_a)) {
    const Interval<Int> both = ends_at_b & starts_at_b;
    if (!both.empty()) {
      const Int starts = quotient_sum(b.hi, both);
      total += starts + (b == -b ? starts : quotient_sum<Int>(-b.lo, both));
    }
    for (const Interval<Int>& part : either_side(ends_at_b, both)) {
      if (!part.empty()) total += quotient_sum<Int>(-b.lo, part) - square_sum(part);
    }
  }
  return total;
}

/// Assumes 0 <= n <= 2^62, where a double is off by less than one.
Word word_sqrt(Word n) {
  const auto guess = static_cast<Word>(std::sqrt(static_cast<double>(n)));
  return guess - static_cast<Word>(guess * guess > n) +
         static_cast<Word>((guess + 1) * (guess + 1) <= n);
}

/// `full_two_torsion_row` in words, for |a| < 2^60. It counts the d > 3x of the parity of x.
Wide sum_in_words(const Interval<Word>& a, const Interval<Wide>& b, const Interval<Word>& xs) {
  const Dividend for_start(b.hi);
  const Dividend for_end(-b.lo);
  const auto rows_below = [&](Wide at_a, Wide at_b) {
    return below_axis(at_a, at_b, xs.as<Wide>()).as<Word>();
  };
  const Interval<Word> starts_at_b = rows_below(a.lo, b.hi);
  // A middle root has b > 0, so only a positive b.lo can end a row.
  const bool may_end_at_b = b.lo > 0;
  Wide total = 0;
  for (Word x = xs.lo; x <= xs.hi; ++x) {
    const Word square = x * x;
    const Word start = starts_at_b.contains(x) ? std::max(a.lo, -for_start.over(x) - square) : a.lo;
    const Word end = std::min({a.hi, may_end_at_b ? for_end.over(x) - square : 0, -3 * square - 1});
    if (end < start) continue;
    const Word before = end == -3 * square - 1 ? 3 * x : word_sqrt(-4 * end - 3 * square - 1);
    total += ((word_sqrt(-4 * start - 3 * square) - x) >> 1) - ((before - x) >> 1);
  }
  return total;
}

}  // namespace

Integer order_two_sum(const Region& region, const Interval<Integer>& xs) {
  if (xs.empty()) return 0;
  return in_narrowest_type(region, xs, [](const auto& rectangle, const auto& some) {
    return Integer(sum_of_rows(rectangle, some));
  });
}

Integer full_two_torsion_sum(const Region& region, const Interval<Integer>& xs) {
  if (xs.empty()) return 0;
  if (fits_wide(region) && bit_length(region.a.max_abs()) <= 60) {
    return Integer(sum_in_words(region.a.as<Word>(), region.b.as<Wide>(), xs.as<Word>()));
  }
  return in_narrowest_type(region, xs, [](const auto& rectangle, const auto& some) {
    decltype(some.size()) total = 0;
    for (auto x = some.lo; x <= some.hi; ++x) total += full_two_torsion_row(rectangle, x).size();
    return Integer(total);
  });
}

}  // namespace ectors
