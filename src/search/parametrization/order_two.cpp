#include "search/parametrization/order_two.hpp"
#include "search/parametrization/parametrization.hpp"

namespace ectors::search {
namespace {

/// The cubic must be <= 0 at one corner of the rectangle and >= 0 at the opposite one. Assumes x >=
/// 0.
template <class Int>
IntervalList slices_among(const BasicRectangle<Int>& rectangle, const Interval<Int>& xs) {
  const auto& [a, b] = rectangle;
  const Interval<Int> low = below_axis<Int>(a.lo, b.lo - 1, xs);
  IntervalList runs;
  for (const auto& run : either_side(low, below_axis(a.hi, b.hi, low))) {
    if (!run.empty()) runs.push_back(run.template as<Integer>());
  }
  return runs;
}

IntervalList slices_up_to(const Region& region, const Integer& limit) {
  if (region.empty()) return {};
  const Integer reach = std::min(limit, 2 * x_scale(region));
  const auto solve = [](const auto& rectangle, const auto& xs) {
    return slices_among(rectangle, xs);
  };
  IntervalList slices = in_narrowest_type(region.mirrored(), {1, reach}, solve);
  std::ranges::reverse(slices);
  for (auto& run : slices) run = -run;
  for (auto& run : in_narrowest_type(region, {0, reach}, solve)) slices.push_back(std::move(run));
  return slices;
}

}  // namespace

IntervalList order_two_slices(const Region& region) {
  return slices_up_to(region, 2 * x_scale(region));
}

IntervalList essential_order_two_slices(const Region& region) {
  return slices_up_to(region, region.b.max_abs());
}

IntervalList full_two_torsion_slices(const Region& region) {
  if (region.a.lo >= 0) return {};
  return slices_up_to(region, std::min(floor_root(region.b.max_abs() >> 1, 3),
                                       floor_sqrt(floor_div(-region.a.lo, 3))));
}

}  // namespace ectors::search
