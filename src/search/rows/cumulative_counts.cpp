#include "search/rows/cumulative_counts.hpp"

#include <flint/fmpz.h>

#include <cmath>
#include <functional>

namespace ectors::search {
namespace {

Integer largest_in(Measure measure, const Region& region) {
  return measure == Measure::height ? max_height(region)
                                    : std::max(region.a.max_abs(), region.b.max_abs());
}

CumulativeCounts steps_where(Measure measure, const Region& hull,
                             const std::function<bool(const Region&)>& fits) {
  CumulativeCounts cumulative{measure, {}};
  // The region of a height does not change until the next 4|a|^3 or 27b^2.
  const Region beyond{{0, hull.a.max_abs() + 1}, {0, hull.b.max_abs() + 1}};
  const Interval<Integer> cutoffs{1, largest_in(measure, beyond)};
  const Integer too_large = first_where(
      cutoffs, [&](const Integer& cutoff) { return !fits(region_up_to(measure, cutoff)); });
  for (Integer power = 10; power < too_large; power *= 10) cumulative.steps.push_back({power, {}});
  const Integer last = largest_in(measure, region_up_to(measure, too_large - 1));
  if (last > (cumulative.steps.empty() ? 0 : cumulative.steps.back().cutoff)) {
    cumulative.steps.push_back({last, {}});
  }
  return cumulative;
}

}  // namespace

Region region_up_to(Measure measure, const Integer& cutoff) {
  return measure == Measure::height ? region_of_height(cutoff) : region_of_bound(cutoff);
}

CumulativeCounts cutoffs_within(Measure measure, const Region& region) {
  return steps_where(measure, region, [&](const Region& part) { return (part & region) == part; });
}

CumulativeCounts cutoffs_within(Measure measure, const BoxSet& coverage) {
  const Region hull = coverage.hull().region();
  return steps_where(measure, hull, [&](const Region& part) {
    return (part & hull) == part && (BoxSet(Box(part.as<Word>())) - coverage).empty();
  });
}

Box within_bound(Box box, const Integer& bound) {
  const auto reach = static_cast<Word>(std::min<Integer>(bound, max_sweep_coefficient));
  for (std::size_t axis = 0; axis < box.dimension(); ++axis)
    box[axis] = box[axis] & Interval<Word>{-reach, reach};
  return box;
}

CumulativeCounts cutoffs_of_family(const Box& whole, const BoxSet& coverage) {
  Word largest = 0;
  for (const auto& side : whole) largest = std::max(largest, side.max_abs());
  const Integer last =
      first_where(Interval<Integer>{0, largest},
                  [&](const Integer& bound) {
                    return !(BoxSet(within_bound(whole, bound)) - coverage).empty();
                  }) -
      1;
  CumulativeCounts cumulative{Measure::bound, {}};
  for (Integer power = 10; power < 10 * last; power *= 10) {
    const Integer& cutoff = std::min(power, last);
    if (!within_bound(whole, cutoff).empty()) cumulative.steps.push_back({cutoff, {}});
  }
  if (last == 1 && !within_bound(whole, last).empty()) cumulative.steps.push_back({last, {}});
  return cumulative;
}

double leading_constant(const CutoffCounts& step, Group group, bool minimal) {
  const Integer count = step.frequencies[group].of(minimal);
  return count == 0 ? 0
                    : std::exp(fmpz_dlog(count.get()) -
                               predicted_exponent(group) * fmpz_dlog(step.cutoff.get()));
}

std::optional<double> fitted_exponent(const CumulativeCounts& cumulative, Group group,
                                      bool minimal) {
  std::vector<Point<double>> points;
  for (const auto& [cutoff, frequencies] : cumulative.steps) {
    const Integer count = frequencies[group].of(minimal);
    if (count > 0) points.push_back({fmpz_dlog(cutoff.get()), fmpz_dlog(count.get())});
  }
  if (points.size() < 3) return std::nullopt;
  points.erase(points.begin(), points.end() - std::max<std::ptrdiff_t>(3, std::ssize(points) / 2));
  double mean_x = 0;
  for (const auto& point : points) mean_x += point.x / static_cast<double>(points.size());
  double covariance = 0;
  double variance = 0;
  for (const auto& [x, y] : points) {
    covariance += (x - mean_x) * (y - points.front().y);
    variance += (x - mean_x) * (x - mean_x);
  }
  return covariance / variance;
}

}  // namespace ectors::search
