#include "search/family/order_two.hpp"

namespace ectors {
namespace {

IntervalList rows_up_to(const Region& region, const Integer& limit) {
  if (region.empty()) return {};
  const Integer reach = std::min(limit, 2 * x_scale(region));
  const auto cubic = [](const Integer& a, const Integer& b) {
    return Polynomial::with_coefficients({b, a, 0, 1});
  };
  // The cubic must be <= 0 at one corner of the region and >= 0 at the opposite one.
  const auto side = [&](const Interval<Integer>& xs, const Integer& a_of_least,
                        const Integer& a_of_most) {
    if (xs.empty()) return IntervalList{};
    return where_nonnegative(-cubic(a_of_least, region.b.lo),
                             where_nonnegative(cubic(a_of_most, region.b.hi), {xs}));
  };
  IntervalList rows = side({-reach, -1}, region.a.hi, region.a.lo);
  for (auto& run : side({0, reach}, region.a.lo, region.a.hi)) rows.push_back(std::move(run));
  return rows;
}

}  // namespace

IntervalList order_two_rows(const Region& region) {
  return rows_up_to(region, 2 * x_scale(region));
}

IntervalList essential_order_two_rows(const Region& region) {
  return rows_up_to(region, region.b.max_abs());
}

IntervalList full_two_torsion_rows(const Region& region) {
  if (region.a.lo >= 0) return {};
  return rows_up_to(region, std::min(region.b.max_abs(), floor_sqrt(floor_div(-region.a.lo, 3))));
}

}  // namespace ectors
