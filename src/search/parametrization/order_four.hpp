// The curves with a point of order 4: a = s^4 - 3k^2, b = (s^2 + 2k)(k^2 + 4s^2 k + 2s^4). Each
// subgroup arises once with s > 0. See docs/census.md.
#pragma once

#include "base/namespaces.hpp"
#include "math/arith/interval.hpp"
#include "search/geometry/rectangle.hpp"

namespace ectors::search {

/// The s to try.
IntervalList order_four_slices(const Region& region);

/// The b of a curve. In 128 bits, one that is far beyond any region may be cut to 2^125 in size.
template <class Int>
Int order_four_b(const Int& square, const Int& k) {
  const Int first = square + 2 * k;
  const Int second = (k + 4 * square) * k + 2 * square * square;
  if constexpr (std::is_same_v<Int, Wide>) {
    if (bit_length(first) + bit_length(second) > 126)
      return ((first < 0) == (second < 0) ? 1 : -1) * (Wide{1} << 125);
  }
  return first * second;
}

template <class Int>
ShortCurve<Int> order_four_curve(const Int& square, const Int& k) {
  return {square * square - 3 * k * k, order_four_b(square, k)};
}

/// Visits the runs of k of the rectangle's curves, singular ones included, in the slice with this
/// s^2.
template <class Int, class Visit>
void for_each_order_four_run(const BasicRectangle<Int>& rectangle, const Int& square,
                             const Visit& visit) {
  const Interval<Int> by_a = square_roots_in(quotients_in(-rectangle.a + square * square, Int(3)));
  if (by_a.empty()) return;
  const auto solve = [&](const Interval<Int>& ks, int sign) {
    if (ks.empty()) return;
    const Interval<Int> wanted = sign > 0 ? rectangle.b : -rectangle.b;
    const auto rising = [&](const Int& k) -> Int { return sign * order_four_b(square, k); };
    const Interval<Int> values{rising(ks.lo), rising(ks.hi)};
    if ((values & wanted).empty()) return;
    visit(Interval<Int>{values.lo >= wanted.lo
                            ? ks.lo
                            : first_where(ks, [&](const Int& k) { return rising(k) >= wanted.lo; }),
                        values.hi <= wanted.hi ? ks.hi : first_where(ks, [&](const Int& k) {
                                                           return rising(k) > wanted.hi;
                                                         }) - 1});
  };
  // b falls between k = s^2 (-9 +- sqrt 33) / 6, which are negative and irrational, and else rises.
  const Int root = floor_sqrt(Int(33 * square * square));
  const Int peak = floor_div(Int(-9 * square - root - 1), Int(6));
  const Int trough = floor_div(Int(-9 * square + root), Int(6));
  const Interval<Int> negative = -(by_a & Interval<Int>{1, by_a.hi});
  solve(negative & Interval<Int>{negative.lo, peak}, 1);
  solve(negative & Interval<Int>{peak + 1, trough}, -1);
  solve(negative & Interval<Int>{trough + 1, -1}, 1);
  solve(by_a, 1);
}

}  // namespace ectors::search
