// The curves of a region that have exactly one given group.
#pragma once

#include "search/family/family.hpp"
#include "search/parallel/control.hpp"

namespace ectors {

struct ListOptions {
  bool minimal_only = false;
  Word limit = INT64_MAX;
  /// The most curves held in memory to be sorted.
  std::size_t buffer_size = 1 << 20;
};

/// Visits them in order of naive height, starting at once however large the region is. Curves of
/// one height come in order of (a, b), unless there are more of them than the buffer holds.
/// Reports progress after each run of curves.
void list_curves(const Region& region, Group group, const ListOptions& options,
                 const Control& control, const CurveVisitor& visit);

/// The d for which the number of curves with a nontrivial group and height at most H grows like
/// H^(1/d) (Harron and Snowden).
constexpr int growth_denominator(Group group) {
  constexpr std::array<int, group_count> denominators{1,  2,  3,  4, 6, 6,  12, 12,
                                                      18, 18, 24, 3, 6, 12, 24};
  return denominators[index(group)];
}

/// 1/d, for the trivial group too.
constexpr double growth_exponent(Group group) {
  return group == Group::trivial ? 5.0 / 6 : 1.0 / growth_denominator(group);
}

}  // namespace ectors
