// Lines that are lists of members: all the values of the last few parameters in a part of a box.
// They are long whatever the shape of the box, and have no fraction that is not in lowest terms.
#pragma once

#include <tuple>
#include <vector>

#include "search/sieve/lines.hpp"
#include "search/sieve/list_tables.hpp"
#include "search/sieve/recent_tables.hpp"

namespace ectors::search {

/// Thread-safe. The tables must outlive it.
class ListLines {
 public:
  ListLines(const FamilyTables& tables, SieveKernel kernel) : tables_(tables), kernel_(kernel) {}

  /// A prime gets rows for as long as they take less than the survivors that they remove.
  [[nodiscard]] std::vector<SievePlan> plans_for(const Box& box, double seconds_per_survivor) const;

  /// By the cost model, for the rows of the first part. It is 0 for a plan with no lists.
  [[nodiscard]] double table_seconds(const SievePlan& plan) const;
  /// The same plan for only some of the lines around a position, so few that their rows take at
  /// most about so long.
  [[nodiscard]] SievePlan piece_of(SievePlan plan, const Position& position, double seconds) const;

  /// The tile lies in one part of the plan.
  [[nodiscard]] bool sieve(const Box& tile, const SievePlan& plan, const LineVisitor& visit,
                           const Control& control) const;

 private:
  /// For those of one prime, if the tests must be run for this share of them.
  [[nodiscard]] double seconds_for_rows(const Box& part, std::size_t first_inner, Word p,
                                        double share_tested) const;
  [[nodiscard]] SievePlan plan_with(const Grid& parts, std::size_t first_inner,
                                    double seconds_per_survivor) const;

  const FamilyTables& tables_;
  SieveKernel kernel_;
  /// A tile that is given up comes again when the next part may have begun.
  RecentTables<std::tuple<Box, std::size_t, std::size_t>, ListTables> lists_{2};
};

}  // namespace ectors::search
