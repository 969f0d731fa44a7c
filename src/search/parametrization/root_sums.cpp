// A curve with the root x has b = -x^3 - ax, so the a of a rectangle's curves form an interval,
// whose ends are quotients by x. The sum of those lengths is a formula but for the sums of
// quotients. A vector kernel adds those, and any term that it leaves in doubt is found exactly.
#include "search/parametrization/root_sums.hpp"

#include <functional>
#include <vector>

#include "search/parametrization/order_two.hpp"
#include "search/parametrization/parametrization.hpp"
#include "search/parametrization/root_kernels.hpp"

namespace ectors::search {
namespace {

/// A sum over x, by `kernel` on each block, and by `term` on what that leaves in doubt.
template <class Kernel, class Term>
Wide sum_by_blocks(const Interval<Word>& xs, const Kernel& kernel, const Term& term) {
  Wide sum = 0;
  std::vector<Word> doubtful;
  for (Word first = xs.lo; first <= xs.hi; first += max_root_block) {
    sum += kernel(RootBlock{first, std::min(max_root_block, xs.hi - first + 1)}, doubtful);
    for (const Word x : doubtful) sum += term(Wide{x});
    doubtful.clear();
  }
  return sum;
}

/// The sum of floor(n / x).
Wide quotient_sum(Wide n, const Interval<Wide>& xs) {
  return sum_by_blocks(xs.as<Word>(), std::bind_front(quotient_sum_of_block, n),
                       [&](Wide x) { return floor_div(n, x); });
}

Integer quotient_sum(const Integer& n, const Interval<Integer>& xs) {
  Integer sum;
  for (Integer x = xs.lo; x <= xs.hi; ++x) sum += floor_div(n, x);
  return sum;
}

template <class Int>
Int square_sum(const Interval<Int>& xs) {
  const auto up_to = [](const Int& n) { return floor_div(Int(n * (n + 1) * (2 * n + 1)), Int(6)); };
  return up_to(xs.hi) - up_to(xs.lo - 1);
}

/// Slice x runs from max(a.lo, -floor(b.hi / x) - x^2) to min(a.hi, floor(-b.lo / x) - x^2). Each
/// choice holds on an interval of x, so only the quotients need a loop.
template <class Int>
Int sum_of_slices(const BasicRectangle<Int>& rectangle, const Interval<Int>& xs) {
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
      total += starts + (b == -b ? starts : quotient_sum(-b.lo, both));
    }
    for (const Interval<Int>& part : either_side(ends_at_b, both)) {
      if (!part.empty()) total += quotient_sum(-b.lo, part) - square_sum(part);
    }
  }
  return total;
}

/// The curves with a middle root among `xs`, -a <= max_a and b <= max_b. Both -a and b are
/// positive.
Wide middle_roots_up_to(Wide max_a, Wide max_b, const Interval<Word>& xs) {
  if (max_a <= 0 || max_b <= 0) return 0;
  const BasicRectangle<Wide> corner{{-max_a, 0}, {0, max_b}};
  return sum_by_blocks(xs,
                       std::bind_front(middle_roots_in_block, static_cast<double>(max_a),
                                       static_cast<double>(max_b)),
                       [&](Wide x) { return full_two_torsion_slice(corner, x).size(); });
}

}  // namespace

Integer order_two_sum(const Region& region, const Interval<Integer>& xs) {
  if (xs.empty()) return 0;
  return in_narrowest_type(region, xs, [](const auto& rectangle, const auto& some) {
    return Integer(sum_of_slices(rectangle, some));
  });
}

Integer full_two_torsion_sum(const Region& region, const Interval<Integer>& xs) {
  if (xs.empty()) return 0;
  if (fits_wide(region)) {
    const auto [a, b] = region.as<Wide>();
    const auto up_to = [&, b = b](Wide max_a) {
      return middle_roots_up_to(max_a, b.hi, xs.as<Word>()) -
             middle_roots_up_to(max_a, b.lo - 1, xs.as<Word>());
    };
    return Integer(up_to(-a.lo) - up_to(-a.hi - 1));
  }
  Integer total;
  for (Integer x = xs.lo; x <= xs.hi; ++x) total += full_two_torsion_slice(region, x).size();
  return total;
}

}  // namespace ectors::search
