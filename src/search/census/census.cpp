#include "search/census/census.hpp"

#include <set>

#include "math/curve/minimal.hpp"
#include "math/torsion/hensel_method.hpp"
#include "search/family/row_batches.hpp"
#include "search/parallel/pipeline.hpp"
#include "search/region/cost_model.hpp"

namespace ectors {
namespace {

/// The families that are counted without being listed.
constexpr std::array counted_groups{Group::z2, Group::z3,    Group::z4,   Group::z5,
                                    Group::z6, Group::z2xz2, Group::z2xz4};

/// The number of subgroups of `whole` that are isomorphic to `part`.
int subgroup_count(Group part, Group whole) {
  if (exponent(whole) % exponent(part) != 0) return 0;
  if (is_cyclic(whole)) return is_cyclic(part) ? 1 : 0;
  if (!is_cyclic(part) || exponent(part) % 2 == 1) return 1;
  return exponent(part) % 4 == 0 ? 2 : 3;
}

double counted_seconds(const Region& region) {
  double seconds = 0;
  for (const Group group : counted_groups) seconds += seconds_to_count(group, region);
  return seconds;
}

double family_seconds(const Region& region) {
  // Past this the rows are beyond any machine, and even finding their bounds is slow.
  constexpr Word max_bits = 400;
  if (bit_length(std::max(region.a.max_abs(), region.b.max_abs())) > max_bits) return HUGE_VAL;
  // The regions scaled down by u > 1 have fewer rows, by u or by u^2.
  double seconds =
      2 * counted_seconds(region) + cost::scaled_region * static_cast<double>(max_scale(region));
  for (const Group group : all_groups) {
    seconds += is_rare(group) ? seconds_to_count(group, region) : 0;
  }
  return seconds;
}

struct CountJob {
  Word scale;
  Region region;
  Group group;
  RowBatch batch;
};

/// The rows of each counted family, in the region scaled down by each squarefree u.
class CountJobs {
 public:
  explicit CountJobs(const Region& region)
      : region_(region), last_scale_(static_cast<Word>(max_scale(region))) {}

  std::optional<CountJob> next(const Control& control) {
    while (true) {
      control.check_interrupt();
      if (auto batch = batches_ ? batches_->next() : std::nullopt) {
        return CountJob{scale_, scaled_, counted_groups[next_group_ - 1], std::move(*batch)};
      }
      batches_.reset();
      if (next_group_ < counted_groups.size() && !scaled_.empty()) {
        batches_.emplace(counted_groups[next_group_++], scaled_);
        continue;
      }
      if (++scale_ > last_scale_) return std::nullopt;
      scaled_ = moebius(scale_) == 0 ? Region{} : scaled_down(region_, scale_);
      next_group_ = 0;
    }
  }

 private:
  Region region_;
  Word last_scale_;
  Word scale_ = 0;
  Region scaled_;
  std::size_t next_group_ = 0;
  std::optional<RowBatches> batches_;
};

/// For each counted group, the number of pairs of a curve and such a subgroup of it.
Frequencies<Integer> count_subgroups(const Region& region, const Control& control) {
  Frequencies<Integer> pairs;
  CountJobs jobs(region);
  const double total_seconds = family_seconds(region);
  double seconds_done = 0;
  ordered_pipeline(
      control.threads, [&] { return jobs.next(control); },
      [](const CountJob& job) {
        return std::pair(job, family_of(job.group).count(job.region, job.batch.rows));
      },
      [&](const std::pair<CountJob, Integer>& done) {
        const auto& [job, count] = done;
        pairs[job.group] += {job.scale == 1 ? count : 0, moebius(job.scale) * count};
        seconds_done += job.batch.seconds;
        control.progress(seconds_done / std::max(total_seconds, 1.01 * seconds_done));
      });
  return pairs;
}

Frequency<Integer> count_rare(Group group, const Region& region, const Control& control) {
  std::set<ShortCurve<Integer>> curves;
  list_in_parallel(group, region, control,
                   [&](const ShortCurve<Integer>& curve) { curves.insert(curve); });
  Frequency<Integer> frequency;
  for (const auto& curve : curves) {
    control.check_interrupt();
    if (hensel_torsion(curve).value().group == group) frequency += {1, is_minimal(curve) ? 1 : 0};
  }
  return frequency;
}

}  // namespace

Frequencies<Integer> census_by_families(const Region& region, const Control& control) {
  Frequencies<Integer> frequencies = count_subgroups(region, control);
  // From the largest groups down, take out the pairs that belong to larger groups.
  for (auto whole = all_groups.rbegin(); *whole != Group::trivial; ++whole) {
    if (is_rare(*whole)) frequencies[*whole] = count_rare(*whole, region, control);
    const auto& [count, minimal_count] = frequencies[*whole];
    for (const Group part : counted_groups) {
      const int copies = part == *whole ? 0 : subgroup_count(part, *whole);
      frequencies[part] += {-copies * count, -copies * minimal_count};
    }
  }
  frequencies.count_rest_as_trivial(region);
  return frequencies;
}

Frequencies<Integer> census_curve_by_curve(const Region& region, const Control& control) {
  constexpr Word batch_size = 1000;
  Frequencies<Integer> frequencies;
  const Integer area = region.area();
  Integer next = 0;
  ordered_pipeline(
      control.threads,
      [&]() -> std::optional<Interval<Integer>> {
        control.check_interrupt();
        if (next >= area) return std::nullopt;
        next += batch_size;
        return Interval<Integer>{next - batch_size, std::min(next, area) - 1};
      },
      [&](const Interval<Integer>& positions) {
        Frequencies<Integer> part;
        const Integer height = region.b.size();
        for (Integer n = positions.lo; n <= positions.hi; ++n) {
          const ShortCurve<Integer> curve{region.a.lo + floor_div(n, height),
                                          region.b.lo + mod(n, height)};
          if (const auto torsion = hensel_torsion(curve)) {
            part.add_curve(torsion->group, is_minimal(curve));
          }
        }
        return part;
      },
      [&](const Frequencies<Integer>& part) {
        frequencies += part;
        control.progress(static_cast<double>(frequencies.total().count) /
                         static_cast<double>(area));
      });
  return frequencies;
}

double curve_by_curve_seconds(const Region& region) {
  return cost::large_curve * static_cast<double>(region.area());
}

double census_seconds(const Region& region) {
  return std::min(family_seconds(region), curve_by_curve_seconds(region));
}

Frequencies<Integer> census(const Region& region, const Control& control) {
  if (curve_by_curve_seconds(region) <= family_seconds(region)) {
    return census_curve_by_curve(region, control);
  }
  return census_by_families(region, control);
}

void take_censuses(Growth& growth, const Control& control) {
  double total_seconds = 0;
  for (const GrowthStep& step : growth.steps) {
    total_seconds += census_seconds(region_up_to(growth.measure, step.cutoff));
  }
  double seconds_before = 0;
  for (GrowthStep& step : growth.steps) {
    const Region region = region_up_to(growth.measure, step.cutoff);
    const double seconds = census_seconds(region);
    step.frequencies =
        census(region, control.part(seconds_before / total_seconds, seconds / total_seconds));
    seconds_before += seconds;
  }
}

}  // namespace ectors
