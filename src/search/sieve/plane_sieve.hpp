// Candidates from the bound by #E(F_p), applied to whole vectors of curves.
#pragma once

#include "search/geometry/rectangle.hpp"
#include "search/sieve/sieve_kernel.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {

using Candidates = std::vector<ShortCurve<Word>>;

/// A curve survives if, for some l of `sieve_orders`, each odd prime up to that order's last is
/// bad or has l | #E(F_p). The shape of the tile and the kernel change only the time.
class PlaneSieve {
 public:
  explicit PlaneSieve(SieveKernel kernel = best_sieve_kernel()) : kernel_(kernel) {}

  [[nodiscard]] Candidates candidates(const Rectangle& tile) const;

 private:
  SieveKernel kernel_;
};

}  // namespace ectors::search
