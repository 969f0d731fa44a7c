// The curves with a point of order 3: a = 27t^4 + 6tv, b = v^2 - 27t^6, where the point has
// x = 3t^2. Each arises once with t > 0, or t = 0 and v > 0. See docs/census.md.
#pragma once

#include <array>

#include "base/namespaces.hpp"
#include "search/geometry/rectangle.hpp"

namespace ectors::search {

/// The t to try.
inline Interval<Integer> order_three_slices(const Region& region) {
  // 3t^2 is a root of psi_3, so below 2.2 times the scale; and t divides a, unless a = 0, where
  // b = -27t^6 / 4.
  const Integer by_size = floor_sqrt(floor_div(11 * x_scale(region), 15));
  const Integer by_divisor =
      std::max(region.a.max_abs(), region.a.contains(0) ? floor_root(region.b.max_abs(), 6) : 0);
  return {0, std::min(by_size, by_divisor)};
}

/// The v of the rectangle's curves in slice t, singular ones included. Int must hold 27t^6 + b.
template <class Int>
std::array<Interval<Int>, 2> order_three_slice(const BasicRectangle<Int>& rectangle, const Int& t) {
  if (t == 0) {
    if (!rectangle.a.contains(0)) return {};
    return {square_roots_in(rectangle.b & Interval<Int>{1, rectangle.b.hi}), {}};
  }
  const Int fourth = 27 * t * t * t * t;
  const Interval<Int> by_a = quotients_in(rectangle.a - fourth, Int(6 * t));
  if (by_a.empty()) return {};
  const Interval<Int> by_b = square_roots_in(rectangle.b + fourth * t * t);
  return {by_a & by_b, by_a & -(by_b & Interval<Int>{1, by_b.hi})};
}

template <class Int>
ShortCurve<Int> order_three_curve(const Int& t, const Int& v) {
  const Int fourth = 27 * t * t * t * t;
  return {fourth + 6 * t * v, v * v - fourth * t * t};
}

}  // namespace ectors::search
