// The second phase of the sieve on a family, which needs no rows and so costs the same in any
// shape.
#pragma once

#include <cstddef>
#include <span>

#include "search/sieve/line_walker.hpp"
#include "search/sieve/reductions.hpp"
#include "search/sieve/test_rows.hpp"

namespace ectors::search {

/// For the survivors of one tile. The rows and the plan must outlive it.
class SecondPhase {
 public:
  SecondPhase(const TestRows& rows, const Box& tile, const SievePlan& plan)
      : tables_(rows.tables()),
        plan_(plan),
        reductions_(rows.family(), tile, rows.kernel().arrays) {}

  /// Takes them through the primes after those of the plan. Returns those that are left, in their
  /// order, having moved them to the front.
  std::span<const Position> left_of(Survivors survivors);

 private:
  const FamilyTables& tables_;
  const SievePlan& plan_;
  Reductions reductions_;
};

}  // namespace ectors::search
