// The sieve on a family. It asks only whether a member may have more than the generic group.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "search/sieve/line_walker.hpp"
#include "search/sieve/test_rows.hpp"

namespace ectors::search {

/// Thread-safe. The family must outlive it.
class FamilySieve {
 public:
  /// Takes a member, and its short model if that is at hand. Returns false to stop.
  using Visitor = std::function<bool(const Position&, const std::optional<ShortCurve<Word>>&)>;

  explicit FamilySieve(const Family& family, SieveKernel kernel = best_sieve_kernel())
      : rows_(family, kernel), walker_(rows_) {}

  /// Every way to sieve the box. All leave the same exceptional members. The first removes nothing.
  [[nodiscard]] std::vector<SievePlan> plans_for(const Box& box, double proof_seconds) const;

  /// Visits, once each, members of the tile among which are all that are singular or have more than
  /// the generic group. It may leave out lines that are singular throughout, and returns those.
  /// Returns nothing if it is stopped, or if a line has too many survivors to hold. The tile lies
  /// in one part of the plan.
  [[nodiscard]] std::optional<std::vector<Box>> sieve(const Box& tile, const SievePlan& plan,
                                                      const Visitor& visit,
                                                      const Control& control = {}) const;

  [[nodiscard]] const LineRows& rows() const { return rows_; }

 private:
  [[nodiscard]] bool is_singular_throughout(Box line) const;

  TestRows rows_;
  LineWalker walker_;
};

}  // namespace ectors::search
