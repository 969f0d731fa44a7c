// Cumulative frequencies at growing cut-offs, and the exponents that they suggest.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "search/geometry/box_set.hpp"
#include "search/rows/frequencies.hpp"

namespace ectors::search {

/// What a cut-off limits: max(4|a|^3, 27b^2), or max(|a|, |b|).
enum class Measure { height, bound };

constexpr std::string_view name(Measure measure) {
  return measure == Measure::height ? "height" : "bound";
}

struct CutoffCounts {
  Integer cutoff;
  Frequencies<Integer> frequencies;
};

struct CumulativeCounts {
  Measure measure;
  std::vector<CutoffCounts> steps;
};

Region region_up_to(Measure measure, const Integer& cutoff);

/// The powers of ten whose regions lie inside the given one, and then the largest such cut-off,
/// if its region is larger still. The frequencies are left at zero.
CumulativeCounts cutoffs_within(Measure measure, const Region& region);
CumulativeCounts cutoffs_within(Measure measure, const BoxSet& coverage);

/// The positions of a box at which no parameter is larger in size than the bound.
Box within_bound(Box box, const Integer& bound);

/// For a family, whose ranges need not surround 0: the same cut-offs by bound, as
/// far as `coverage` has all of `whole` that lies within them.
CumulativeCounts cutoffs_of_family(const Box& whole, const BoxSet& coverage);

/// The least-squares slope of log(count) against log(cut-off), over the later half of the steps
/// at which the group occurs. Nothing if it occurs at fewer than three.
std::optional<double> fitted_exponent(const CumulativeCounts& cumulative, Group group,
                                      bool minimal);

/// count / H^(1/d) at a cut-off H of height.
double leading_constant(const CutoffCounts& step, Group group, bool minimal);

/// The d for which the number of curves with a nontrivial group and height at most H grows like
/// H^(1/d) (Harron and Snowden).
constexpr int exponent_denominator(Group group) {
  constexpr std::array<int, group_count> denominators{1,  2,  3,  4, 6, 6,  12, 12,
                                                      18, 18, 24, 3, 6, 12, 24};
  return denominators[index(group)];
}

/// 1/d, for the trivial group too.
constexpr double predicted_exponent(Group group) {
  return group == Group::trivial ? 5.0 / 6 : 1.0 / exponent_denominator(group);
}

}  // namespace ectors::search
