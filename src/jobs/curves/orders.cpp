#include "jobs/curves/orders.hpp"

#include "math/torsion/bound.hpp"
#include "math/torsion/hensel_method.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::jobs {
namespace {

Word order_or_zero(const ShortCurve<Word>& curve) {
  if (TorsionBound::shows_trivial(curve)) return 1;
  const auto torsion = hensel_torsion(curve);
  return torsion ? order(torsion->group) : 0;
}

}  // namespace

void find_orders(std::span<const Word> a, std::span<const Word> b, std::span<Word> orders,
                 const Control& control) {
  constexpr std::size_t run_size = 1 << 15;
  const std::size_t size = orders.size();
  if (a.size() != size || b.size() != size)
    throw InputError("a, b and the orders must have one size");
  parallel_for(size, run_size, control, [&](std::size_t i) {
    orders[i] = order_or_zero({a[i], b[i]});
  });
}

}  // namespace ectors::jobs
