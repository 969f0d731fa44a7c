// The rows of a family, cut into pieces of work for a pipeline.
#pragma once

#include <optional>

#include "base/control.hpp"
#include "search/family/family.hpp"

namespace ectors {

struct RowBatch {
  Interval<Integer> rows;
  /// Roughly what it takes to count.
  double seconds;
};

/// Hands out the rows that can hold a curve of the region, a few milliseconds' worth at a time.
class RowBatches {
 public:
  RowBatches(Group group, const Region& region);

  std::optional<RowBatch> next();

 private:
  IntervalList rows_;
  double seconds_per_row_;
};

/// Roughly what it takes to count the whole family in the region, on one thread.
double seconds_to_count(Group group, const Region& region);

/// Lists the family on several threads. `visit` runs on one at a time.
void list_in_parallel(Group group, const Region& region, const Control& control,
                      const CurveVisitor& visit);

}  // namespace ectors
