#include "search/geometry/lattice_count.hpp"

namespace ectors::search {
namespace {

/// The n >= 0 for which n^3 lies in `range`.
Interval<Integer> cube_roots_in(const Interval<Integer>& range) {
  if (range.hi < 0 || range.empty()) return {};
  return {range.lo <= 0 ? 0 : floor_root(range.lo - 1, 3) + 1, floor_root(range.hi, 3)};
}

/// The u > 0 for which u^degree * n lies in `range`. Assumes that n is not 0.
Interval<Integer> scales_in(const Interval<Integer>& range, const Integer& n, Word degree) {
  const auto powers = quotients_in(range, n);
  if (powers.hi < 1 || powers.empty()) return {};
  return {powers.lo <= 1 ? 1 : floor_root(powers.lo - 1, degree) + 1,
          floor_root(powers.hi, degree)};
}

}  // namespace

Integer count_singular(const Region& region) {
  const auto allowed_by_a = square_roots_in(quotients_in(region.a, Integer(-3)));
  if (allowed_by_a.empty()) return 0;
  const auto positive = allowed_by_a & cube_roots_in(quotients_in(region.b, Integer(2)));
  const auto negative = allowed_by_a & cube_roots_in(quotients_in(region.b, Integer(-2)));
  return positive.size() + negative.size() - (region.contains({0, 0}) ? 1 : 0);
}

Interval<Integer> scales_into(const Region& region, const ShortCurve<Integer>& curve) {
  if (curve.a == 0)
    return region.a.contains(0) ? scales_in(region.b, curve.b, 6) : Interval<Integer>{};
  if (curve.b == 0)
    return region.b.contains(0) ? scales_in(region.a, curve.a, 4) : Interval<Integer>{};
  return scales_in(region.a, curve.a, 4) & scales_in(region.b, curve.b, 6);
}

Integer max_scale(const Region& region) {
  // u^4 divides a unless a = 0, and u^6 divides b unless b = 0.
  const Integer by_a = floor_root(region.a.max_abs(), 4);
  const Integer by_b = floor_root(region.b.max_abs(), 6);
  return std::max(
      {std::min(by_a, by_b), region.b.contains(0) ? by_a : 0, region.a.contains(0) ? by_b : 0});
}

int moebius(Word u) {
  // Enough for any sweep.
  static const std::vector<int> table = [] {
    std::vector<int> values(1 << 15);
    n_moebius_mu_vec(values.data(), values.size());
    return values;
  }();
  return u < std::ssize(table) ? table[u] : n_moebius_mu(static_cast<ulong>(u));
}

Integer count_minimal(const Region& region) {
  Integer total;
  const auto last = static_cast<Word>(max_scale(region));
  for (Word u = 1; u <= last; ++u) {
    // Far from the origin most u leave no a at all, and that is the cheaper test.
    if (quotients_in(region.a, pow(Integer(u), 4)).empty()) continue;
    const Region scaled = scaled_down(region, u);
    if (!scaled.empty()) total += moebius(u) * count_nonsingular(scaled);
  }
  return total;
}

}  // namespace ectors::search
