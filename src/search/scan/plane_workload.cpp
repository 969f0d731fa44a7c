#include "search/scan/plane_workload.hpp"

#include "search/family/order_three.hpp"
#include "search/family/order_two.hpp"

namespace ectors {
namespace {

/// Sums over the rows: exactly near row 0, where the terms are large and uneven, and elsewhere by
/// the midpoints of strata that widen in proportion to their distance from it.
template <class Exact, class Smooth>
double stratified_sum(const Interval<Word>& rows, const Exact& exact, const Smooth& smooth) {
  double sum = 0;
  for (Word row = rows.lo; row <= rows.hi;) {
    const Word width =
        std::clamp<Word>(std::min(abs(row) / 16, rows.size() / 16), 1, rows.hi - row + 1);
    sum += width == 1 ? exact(row) : static_cast<double>(width) * smooth(row + width / 2);
    row += width;
  }
  return sum;
}

/// The size of row x with the rounding to whole a averaged out: the b that the row passes through
/// inside the rectangle, over the |x| that lie between two of its curves.
double smooth_order_two_row(const BasicRectangle<Wide>& rectangle, Wide x) {
  const Wide at_lo = -x * (x * x + rectangle.a.lo);
  const Wide at_hi = -x * (x * x + rectangle.a.hi);
  const Interval<Wide> passed{std::min(at_lo, at_hi) - abs(x) / 2,
                              std::max(at_lo, at_hi) + abs(x) / 2};
  return static_cast<double>((passed & rectangle.b).size()) / static_cast<double>(abs(x));
}

}  // namespace

Workload plane_workload(const Rectangle& rectangle, Store store) {
  Workload load{.curves = static_cast<double>(rectangle.area())};
  if (rectangle.empty()) return load;
  const Region region = rectangle.as<Integer>();
  const auto wide = rectangle.as<Wide>();
  for (const auto& run : essential_order_two_rows(region)) {
    load.families_seconds += cost::root_tried * static_cast<double>(run.size());
    load.with_torsion += stratified_sum(
        run.as<Word>(),
        [&](Word x) { return static_cast<double>(order_two_row(rectangle, x).size()); },
        [&](Word x) { return smooth_order_two_row(wide, x); });
  }
  const auto order_three = [&](Word t) {
    const auto runs = order_three_row(wide, Wide{t});
    return static_cast<double>(runs[0].size() + runs[1].size());
  };
  load.higher_rows = stratified_sum(order_three_rows(region).as<Word>(), order_three, order_three);
  // Nearly every curve with torsion has a point of order 2 or 3.
  load.with_torsion += load.higher_rows;
  load.rows = store == Store::all ? load.curves : load.with_torsion;
  load.sieve_seconds = cost::sieved_curve * load.curves;
  return load;
}

}  // namespace ectors
