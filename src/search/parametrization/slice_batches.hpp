// The slices of a parametrization, cut into pieces of work for a pipeline.
#pragma once

#include <optional>

#include "base/control.hpp"
#include "search/parametrization/parametrization.hpp"

namespace ectors::search {

/// Counting may take slices a vector at a time, and listing cannot.
enum class SliceUse { count, list };

struct SliceBatch {
  Interval<Integer> slices;
  /// Roughly what it takes.
  double seconds;
};

/// Hands out the slices that can hold a curve of the region, a few milliseconds' worth at a time.
class SliceBatches {
 public:
  SliceBatches(Group group, const Region& region, SliceUse use);

  std::optional<SliceBatch> next();

 private:
  IntervalList slices_;
  double seconds_per_slice_;
};

/// Roughly what all the slices of the region take, on one thread.
double seconds_for_slices(Group group, const Region& region, SliceUse use);

/// Lists the parametrization on several threads. `visit` runs on one at a time.
void list_in_parallel(Group group, const Region& region, bool minimal_only, const Control& control,
                      const CurveVisitor& visit);

}  // namespace ectors::search
