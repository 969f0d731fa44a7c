// The rows of a family, cut into pieces of work for a pipeline.
#pragma once

#include <optional>

#include "base/control.hpp"
#include "search/family/family.hpp"

namespace ectors {

/// Counting may take rows a vector at a time, and listing cannot.
enum class RowUse { count, list };

struct RowBatch {
  Interval<Integer> rows;
  /// Roughly what it takes.
  double seconds;
};

/// Hands out the rows that can hold a curve of the region, a few milliseconds' worth at a time.
class RowBatches {
 public:
  RowBatches(Group group, const Region& region, RowUse use);

  std::optional<RowBatch> next();

 private:
  IntervalList rows_;
  double seconds_per_row_;
};

/// Roughly what all the rows of the region take, on one thread.
double seconds_for_rows(Group group, const Region& region, RowUse use);

/// Lists the family on several threads. `visit` runs on one at a time.
void list_in_parallel(Group group, const Region& region, const Control& control,
                      const CurveVisitor& visit);

}  // namespace ectors
