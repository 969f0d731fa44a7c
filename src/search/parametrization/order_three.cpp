#include "search/parametrization/order_three.hpp"

#include "search/cost/cost_model.hpp"
#include "search/parametrization/catalogue.hpp"

namespace ectors::search {
namespace {

/// Visits t and each run of v, less the singular members: v = -9t^3 and v = -5t^3.
template <class Int, class Visit>
void for_each_nonsingular_v_run(const BasicRectangle<Int>& rectangle, const Interval<Int>& slices,
                                const Visit& visit) {
  for (Int t = slices.lo; t <= slices.hi; ++t) {
    for (Interval<Int> run : order_three_slice(rectangle, t)) {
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

class OrderThree final : public Parametrization {
 public:
  [[nodiscard]] IntervalList slices(const Region& region) const override {
    return {order_three_slices(region)};
  }

  void list(const Region& region, const Interval<Integer>& slices,
            const CurveVisitor& visit) const override {
    in_narrowest_type(region, slices, [&](const auto& rectangle, const auto& some) {
      for_each_nonsingular_v_run(rectangle, some, [&](const auto& t, const auto& run) {
        for (auto v = run.lo; v <= run.hi; ++v) visit(widened(order_three_curve(t, v)));
      });
    });
  }

  [[nodiscard]] Integer count(const Region& region,
                              const Interval<Integer>& slices) const override {
    return in_narrowest_type(region, slices, [](const auto& rectangle, const auto& some) {
      decltype(some.size()) total = 0;
      for_each_nonsingular_v_run(rectangle, some,
                                 [&](const auto& /*t*/, const auto& run) { total += run.size(); });
      return Integer(total);
    });
  }

  [[nodiscard]] double seconds_per_slice(const Region& region) const override {
    return fits_wide(region) ? cost::order_three_slice : cost::large_order_three_slice;
  }
};

}  // namespace

std::unique_ptr<Parametrization> parametrize_order_three() {
  return std::make_unique<OrderThree>();
}

}  // namespace ectors::search
