// Nearly every curve with torsion has a point of order 2 or 3. So the rows of a rectangle are
// estimated from the sizes of a few slices of those parametrizations, and the rarer ones from the
// constants of the census.
#include "search/scan/plane_workload.hpp"

#include <cmath>
#include "search/parametrization/order_four.hpp"
#include "search/parametrization/order_three.hpp"
#include "search/parametrization/order_two.hpp"

namespace ectors::search {
namespace {

/// Sums over the slices: exactly near slice 0, where the terms are large and uneven, and elsewhere
/// by the midpoints of strata that widen in proportion to their distance from it.
template <class Exact, class Smooth>
double stratified_sum(const Interval<Word>& slices, const Exact& exact, const Smooth& smooth) {
  double sum = 0;
  for (Word slice = slices.lo; slice <= slices.hi;) {
    const Word width =
        std::clamp<Word>(std::min(abs(slice) / 16, slices.size() / 16), 1, slices.hi - slice + 1);
    sum += width == 1 ? exact(slice) : static_cast<double>(width) * smooth(slice + width / 2);
    slice += width;
  }
  return sum;
}

/// The size of slice x with the rounding to whole a averaged out: the b that the slice passes
/// through inside the rectangle, over the |x| that lie between two of its curves.
double smooth_order_two_slice(const BasicRectangle<Wide>& rectangle, Wide x) {
  const Wide at_lo = -x * (x * x + rectangle.a.lo);
  const Wide at_hi = -x * (x * x + rectangle.a.hi);
  const Interval<Wide> passed{std::min(at_lo, at_hi) - abs(x) / 2,
                              std::max(at_lo, at_hi) + abs(x) / 2};
  return static_cast<double>((passed & rectangle.b).size()) / static_cast<double>(abs(x));
}

double order_three_curves(const Region& region) {
  const auto slice = [wide = region.as<Wide>()](Word t) {
    const auto runs = order_three_slice(wide, Wide{t});
    return static_cast<double>(runs[0].size() + runs[1].size());
  };
  return stratified_sum(order_three_slices(region).as<Word>(), slice, slice);
}

/// Those with Z/4 or Z/2 x Z/2. Adds the time to list them.
double order_four_curves(const Region& region, double& seconds) {
  const auto wide = region.as<Wide>();
  const auto split = [&](Word x) {
    return static_cast<double>(full_two_torsion_slice(wide, Wide{x}).size());
  };
  const auto cyclic = [&](Word s) {
    Wide size = 0;
    for_each_order_four_run(wide, Wide{s} * s,
                            [&](const Interval<Wide>& run) { size += run.size(); });
    return static_cast<double>(size);
  };
  double curves = 0;
  for (const auto& run : full_two_torsion_slices(region)) {
    curves += stratified_sum(run.as<Word>(), split, split);
    seconds += cost::root_tried * static_cast<double>(run.size());
  }
  for (const auto& run : order_four_slices(region)) {
    curves += stratified_sum(run.as<Word>(), cyclic, cyclic);
    seconds += cost::order_four_slice * static_cast<double>(run.size());
  }
  return curves;
}

/// The curves with a group of order 5 or more lie along |b| = |a|^(3/2). By the census, about
/// 2 B^(1/3) have |b| <= B, and 2 A^(1/2) have |a| <= A, four fifths of them with a < 0.
double sparse_curves(const Rectangle& rectangle) {
  const auto root = [](Word n, Word degree) {
    constexpr Word bits = 20;
    return static_cast<double>(floor_root(Integer(abs(n)) << (degree * bits), degree)) /
           (1 << bits);
  };
  // Signed, from the axes to a corner.
  const auto up_to = [&](Word a, Word b) {
    const double by_a = root(a, 2);
    const double by_b = root(b, 3);
    if (a == 0 || b == 0) return 0.0;
    return (a < 0 ? -0.8 : 0.2) * (b < 0 ? -1 : 1) * by_a * by_b /
           std::sqrt(by_a * by_a + by_b * by_b);
  };
  const auto& [a, b] = rectangle;
  return std::max(0.0, up_to(a.hi + 1, b.hi + 1) - up_to(a.lo, b.hi + 1) - up_to(a.hi + 1, b.lo) +
                           up_to(a.lo, b.lo));
}

/// Of those, by the census of |a|, |b| <= 10^15, the share that have rows.
double stored_share(int min_order) {
  if (min_order <= 6) return 1;
  return min_order <= 8 ? 0.095 : 0.003;
}

/// The parametrizations list the groups down to `listed_order`, and count the others.
void add_parametrization_work(const Rectangle& rectangle, const Layout& layout, double roots,
                              double order_three, Workload& load) {
  const Region region = rectangle.as<Integer>();
  const double sparse = sparse_curves(rectangle);
  double seconds = 0;
  const double order_four = order_four_curves(region, seconds);
  load.rows = stored_share(layout.min_order) * sparse + (layout.keeps(Group::z4) ? order_four : 0) +
              (layout.keeps(Group::z3) ? order_three : 0);
  load.higher_rows = load.rows;
  load.parametrization_seconds = cost::row * (1 - stored_share(layout.min_order)) * sparse +
                                 (layout.keeps(Group::z4) ? seconds : 0);
  // A symmetric rectangle counts half of its roots, and its scaled copies make up most of that.
  load.counting_seconds = cost::order_two_slice * roots;
  load.weight = load.seconds(Engine::parametrization) / cost::row;
}

}  // namespace

Workload plane_workload(const Rectangle& rectangle, const Layout& layout) {
  Workload load{.curves = static_cast<double>(rectangle.area())};
  if (rectangle.empty()) return load;
  const Region region = rectangle.as<Integer>();
  const auto wide = rectangle.as<Wide>();
  double roots = 0;
  double order_two = 0;
  for (const auto& run : essential_order_two_slices(region)) {
    roots += static_cast<double>(run.size());
    order_two += stratified_sum(
        run.as<Word>(),
        [&](Word x) { return static_cast<double>(order_two_slice(rectangle, x).size()); },
        [&](Word x) { return smooth_order_two_slice(wide, x); });
  }
  const double order_three = order_three_curves(region);
  // Nearly every curve with torsion has a point of order 2 or 3.
  const double with_torsion = order_two + order_three;
  load.sieve_seconds = cost::sieved_curve * load.curves;
  if (layout.omits_torsion()) {
    load.sieve_seconds += cost::row * order_two;
    add_parametrization_work(rectangle, layout, roots, order_three, load);
    return load;
  }
  load.weight = with_torsion;
  load.rows = layout.keeps(Group::trivial) ? load.curves : with_torsion;
  load.order_two_rows = order_two;
  load.higher_rows = order_three;
  load.parametrization_seconds = cost::root_tried * roots;
  return load;
}

}  // namespace ectors::search
