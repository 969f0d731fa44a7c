// The curves with a point (x, 0) of order 2: b = -x^3 - ax. See docs/census.md.
#pragma once

#include "base/namespaces.hpp"
#include "math/arith/interval.hpp"
#include "search/geometry/rectangle.hpp"

namespace ectors::search {

/// The x of `xs` at which x^3 + ax + b < 0. Assumes x >= 0, where the cubic is convex.
template <class Int>
Interval<Int> below_axis(const Int& a, const Int& b, const Interval<Int>& xs) {
  if (xs.empty()) return {};
  const auto cubic = [&](const Int& x) -> Int { return (x * x + a) * x + b; };
  Int lowest = a < 0 ? floor_sqrt(floor_div(Int(-a), Int(3))) : Int(0);
  if (cubic(lowest + 1) < cubic(lowest)) ++lowest;
  lowest = std::clamp(lowest, xs.lo, xs.hi);
  if (cubic(lowest) >= 0) return {};
  return {cubic(xs.lo) < 0
              ? xs.lo
              : first_where<Int>({xs.lo, lowest}, [&](const Int& x) { return cubic(x) < 0; }),
          cubic(xs.hi) < 0 ? xs.hi : first_where<Int>({lowest, xs.hi}, [&](const Int& x) {
                                       return cubic(x) >= 0;
                                     }) - 1};
}

/// The x for which the line b = -x^3 - ax, in the plane of real (a, b), meets the region.
/// For a region with one a, these are just the roots of its curves.
IntervalList order_two_slices(const Region& region);

/// The slices with |x| <= max |b|. A root divides b, so the others reach only the curves (-x^2, 0),
/// which the slice x = 0 reaches too.
IntervalList essential_order_two_slices(const Region& region);

/// The a of the rectangle's curves, singular ones included, that have the root x.
template <class Int>
Interval<Int> order_two_slice(const BasicRectangle<Int>& rectangle, const Int& x) {
  if (x == 0) return rectangle.b.contains(0) ? rectangle.a : Interval<Int>{};
  return rectangle.a & (quotients_in(rectangle.b, Int(-x)) - x * x);
}

/// The curves with three rational roots, of which x is the middle one. The others are
/// (-x - d) / 2 and (-x + d) / 2, where d = |x| + 2k, and this returns the k. Then
/// a = -(3x^2 + d^2) / 4.
template <class Int>
Interval<Int> full_two_torsion_slice(const BasicRectangle<Int>& rectangle, const Int& x) {
  const Interval<Int> a = order_two_slice(rectangle, x);
  const Int shift = 3 * x * x;
  if (a.empty() || -a.lo <= shift) return {};
  Interval<Int> d = square_roots_in(Interval<Int>{-4 * a.hi - shift, -4 * a.lo - shift});
  d.lo = std::max<Int>(d.lo, 3 * abs(x) + 1);
  return quotients_in(d - abs(x), Int(2));
}

/// The slices that can hold a middle root, which has 3x^2 < -a and so 2|x|^3 < |b|, unless x = 0.
IntervalList full_two_torsion_slices(const Region& region);

}  // namespace ectors::search
