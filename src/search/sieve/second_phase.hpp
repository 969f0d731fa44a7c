// The second phase of the sieve on a family, which needs no rows and so costs the same in any
// shape.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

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

  /// The short model of one of those, if that is known.
  [[nodiscard]] std::optional<ShortCurve<Word>> model(std::size_t place) const {
    return reductions_.model(place);
  }

 private:
  Survivors with_some_test(Survivors survivors);

  const FamilyTables& tables_;
  const SievePlan& plan_;
  Reductions reductions_;
  std::vector<std::uint32_t> places_;
};

}  // namespace ectors::search
