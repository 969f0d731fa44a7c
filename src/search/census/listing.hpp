// The curves of a region that have exactly one given group.
#pragma once

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "search/parametrization/parametrization.hpp"

namespace ectors::search {

struct ListOptions {
  bool minimal_only = false;
  Word limit = INT64_MAX;
  /// The most curves held in memory to be sorted.
  std::size_t buffer_size = 1 << 20;
  /// Called after each run of curves, before what may be a long search for the next.
  std::function<void()> pause = [] {};
};

/// Visits them in order of naive height, starting at once however large the region is. Curves of
/// one height come in order of (a, b), unless there are more of them than the buffer holds.
/// The progress that it reports is that of the search for the next run.
void list_curves(const Region& region, Group group, const ListOptions& options,
                 const Control& control, const CurveVisitor& visit);

}  // namespace ectors::search
