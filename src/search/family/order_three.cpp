#include "search/family/order_three.hpp"

#include "search/family/catalogue.hpp"
#include "search/region/cost_model.hpp"

namespace ectors {
namespace {

/// Visits t and each run of v, less the singular members: v = -9t^3 and v = -5t^3.
template <class Int, class Visit>
void for_each_nonsingular_v_run(const BasicRectangle<Int>& rectangle, const Interval<Int>& rows,
                                const Visit& visit) {
  for (Int t = rows.lo; t <= rows.hi; ++t) {
    for (Interval<Int> run : order_three_row(rectangle, t)) {
      for (const int factor : {-9, -5}) {
        const Int v = factor * t * t * t;
        if (!run.contains(v)) continue;
        visit(t, Interval<Int>{run.lo, v - 1});
        run.lo = v + 1;
      }
      visit(t, run);
    }
  }
}

class OrderThreeFamily final : public Family {
 public:
  [[nodiscard]] IntervalList rows(const Region& region) const override {
    return {order_three_rows(region)};
  }

  void list(const Region& region, const Interval<Integer>& rows,
            const CurveVisitor& visit) const override {
    in_narrowest_type(region, rows, [&](const auto& rectangle, const auto& some) {
      for_each_nonsingular_v_run(rectangle, some, [&](const auto& t, const auto& run) {
        for (auto v = run.lo; v <= run.hi; ++v) visit(widened(order_three_curve(t, v)));
      });
    });
  }

  [[nodiscard]] Integer count(const Region& region, const Interval<Integer>& rows) const override {
    return in_narrowest_type(region, rows, [](const auto& rectangle, const auto& some) {
      decltype(some.size()) total = 0;
      for_each_nonsingular_v_run(rectangle, some,
                                 [&](const auto& /*t*/, const auto& run) { total += run.size(); });
      return Integer(total);
    });
  }

  [[nodiscard]] double seconds_per_row(const Region& region) const override {
    return fits_wide(region) ? cost::order_three_row : cost::large_order_three_row;
  }
};

}  // namespace

std::unique_ptr<Family> make_order_three_family() { return std::make_unique<OrderThreeFamily>(); }

}  // namespace ectors
