#include "jobs/orders.hpp"

#include "math/torsion/hensel_method.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors {

void find_orders(std::span<const Word> a, std::span<const Word> b, std::span<Word> orders,
                 const Control& control) {
  constexpr std::size_t run_size = 1 << 15;
  const std::size_t size = orders.size();
  if (a.size() != size || b.size() != size)
    throw InputError("a, b and the orders must have one size");
  std::size_t next = 0;
  ordered_pipeline(
      size > run_size ? control.threads : 1,
      [&] {
        control.check_interrupt();
        return next < size ? std::optional(std::exchange(next, next + run_size)) : std::nullopt;
      },
      [&](std::size_t start) {
        const std::size_t end = std::min(start + run_size, size);
        for (std::size_t i = start; i < end; ++i) {
          const auto torsion = hensel_torsion(ShortCurve<Word>{a[i], b[i]});
          orders[i] = torsion ? order(torsion->group) : 0;
        }
        return end;
      },
      [&](std::size_t end) {
        control.progress(static_cast<double>(end) / static_cast<double>(size));
      });
}

}  // namespace ectors
