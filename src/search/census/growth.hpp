// Cumulative frequencies at growing cut-offs, and the exponents that they suggest.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "search/parallel/control.hpp"
#include "search/region/frequencies.hpp"
#include "search/region/box_set.hpp"

namespace ectors {

/// What a cut-off limits: max(4|a|^3, 27b^2), or max(|a|, |b|).
enum class Measure { height, bound };

constexpr std::string_view name(Measure measure) {
  return measure == Measure::height ? "height" : "bound";
}

struct GrowthStep {
  Integer cutoff;
  Frequencies<Integer> frequencies;
};

struct Growth {
  Measure measure;
  std::vector<GrowthStep> steps;
};

Region region_up_to(Measure measure, const Integer& cutoff);

/// The powers of ten whose regions lie inside the given one, and then the largest such cut-off,
/// if its region is larger still. The frequencies are left at zero.
Growth growth_steps_within(Measure measure, const Region& region);
Growth growth_steps_within(Measure measure, const RectangleSet& coverage);

/// Fills in each step by a census.
void take_censuses(Growth& growth, const Control& control);

/// The least-squares slope of log(count) against log(cut-off), over the later half of the steps
/// at which the group occurs. Nothing if it occurs at fewer than three.
std::optional<double> fitted_exponent(const Growth& growth, Group group, bool minimal);

}  // namespace ectors
