// A parametrization counts the pairs of a curve and a subgroup. A curve with a larger group is in
// several such pairs, and the group tells in how many. So the exact counts follow by subtraction,
// from the largest group down. Moebius inversion over the scales gives those of the minimal models.
#include "search/census/subgroup_counts.hpp"

#include "search/cost/cost_model.hpp"
#include "search/parallel/pipeline.hpp"
#include "search/parametrization/slice_batches.hpp"

namespace ectors::search {
namespace {

/// For each group, the number of pairs of a curve and such a subgroup of it.
using Pairs = Frequencies<Integer>;

struct CountJob {
  std::function<Pairs()> count;
  double seconds = 0;
};

/// The last u for which the region scaled down by u can hold a curve with b != 0.
Integer last_full_scale(const Region& region) {
  const Integer by_b = floor_root(region.b.max_abs(), 6);
  return region.a.contains(0) ? by_b : std::min(by_b, floor_root(region.a.max_abs(), 4));
}

/// What the scales that leave only the line b = 0 add to the minimal counts. There the group is
/// Z/2 x Z/2 for a = -k^2, Z/4 for a = 4k^4, and otherwise Z/2.
template <class Int>
Pairs pairs_on_axis(const Interval<Int>& whole, const Interval<Word>& scales) {
  const auto positive_roots = [](const Interval<Int>& range) {
    return square_roots_in(range & Interval<Int>{1, range.hi});
  };
  Int curves = 0;
  Int split = 0;
  Int halved = 0;
  for (Word u = scales.lo; u <= scales.hi; ++u) {
    const int sign = moebius(u);
    const Interval<Int> a = sign == 0 ? Interval<Int>{} : quotients_in(whole, pow(Int(u), 4));
    if (a.empty()) continue;
    curves += sign * (a.size() - (a.contains(0) ? 1 : 0));
    split += sign * positive_roots(-a).size();
    halved += sign * positive_roots(positive_roots(quotients_in(a, Int(4)))).size();
  }
  Pairs pairs;
  pairs[Group::trivial].minimal_count = Integer(curves);
  pairs[Group::z2].minimal_count = Integer(curves + 2 * split);
  pairs[Group::z2xz2].minimal_count = Integer(split);
  pairs[Group::z4].minimal_count = Integer(halved);
  return pairs;
}

Pairs pairs_at_scale(Group group, Word scale, const Integer& count) {
  Pairs pairs;
  pairs[group] = {scale == 1 ? count : 0, moebius(scale) * count};
  return pairs;
}

/// The slices of each counted parametrization, in the region scaled down by each squarefree u.
class CountJobs {
 public:
  CountJobs(std::span<const Group> counted, const Region& region)
      : counted_(counted),
        region_(region),
        last_full_scale_(std::max<Word>(1, static_cast<Word>(last_full_scale(region)))),
        last_scale_(static_cast<Word>(max_scale(region))) {}

  std::optional<CountJob> next(const Control& control) {
    while (true) {
      control.check_interrupt();
      if (auto batch = batches_ ? batches_->next() : std::nullopt) return job_of(std::move(*batch));
      batches_.reset();
      if (!scaled_.empty() && next_group_ < counted_.size()) {
        const Group group = counted_[next_group_++];
        if (group == Group::trivial) {
          return CountJob{[group, u = scale_, scaled = scaled_] {
            return pairs_at_scale(group, u, count_nonsingular(scaled));
          }};
        }
        batches_.emplace(group, scaled_, SliceUse::count);
      } else if (scale_ < last_full_scale_) {
        scaled_ = moebius(++scale_) == 0 ? Region{} : scaled_down(region_, scale_);
        next_group_ = 0;
      } else {
        return next_on_axis();
      }
    }
  }

 private:
  [[nodiscard]] CountJob job_of(SliceBatch batch) const {
    return {[group = counted_[next_group_ - 1], u = scale_, scaled = scaled_,
             slices = std::move(batch.slices)] {
              return pairs_at_scale(group, u, parametrization_of(group).count(scaled, slices));
            },
            batch.seconds};
  }

  std::optional<CountJob> next_on_axis() {
    const Interval<Word> scales{
        scale_ + 1,
        std::min(last_scale_, scale_ + static_cast<Word>(cost::batch / cost::scaled_line))};
    if (scales.empty() || !region_.b.contains(0)) return std::nullopt;
    scale_ = scales.hi;
    const auto count = [a = region_.a, scales] {
      return bit_length(a.max_abs()) <= 120 ? pairs_on_axis(a.as<Wide>(), scales)
                                            : pairs_on_axis(a, scales);
    };
    return CountJob{count, cost::scaled_line * static_cast<double>(scales.size())};
  }

  std::span<const Group> counted_;
  const Region& region_;
  Word last_full_scale_;
  Word last_scale_;
  Word scale_ = 0;
  Region scaled_;
  std::size_t next_group_ = 0;
  std::optional<SliceBatches> batches_;
};

}  // namespace

double subgroup_seconds(std::span<const Group> counted, const Region& region) {
  double seconds = 0;
  for (const Group group : counted) {
    if (group == Group::trivial) continue;
    // The region scaled down by u has fewer roots by u^2, and fewer other slices by u.
    seconds +=
        (exponent(group) == 2 ? 1.5 : 4) * seconds_for_slices(group, region, SliceUse::count) +
        cost::scaled_region * static_cast<double>(last_full_scale(region));
  }
  return seconds + cost::scaled_line * static_cast<double>(max_scale(region));
}

void count_by_subgroups(std::span<const Group> counted, const Region& region,
                        Frequencies<Integer>& frequencies, const Control& control) {
  Pairs pairs;
  CountJobs jobs(counted, region);
  const double total_seconds = cost::least + subgroup_seconds(counted, region);
  double seconds_done = 0;
  ordered_pipeline(
      total_seconds < cost::batch ? 1 : control.threads, [&] { return jobs.next(control); },
      [](const CountJob& job) { return std::pair(job.count(), job.seconds); },
      [&](const std::pair<Pairs, double>& done) {
        pairs += done.first;
        seconds_done += done.second;
        control.progress(seconds_done / std::max(total_seconds, 1.01 * seconds_done));
      });

  for (const Group part : counted) frequencies[part] = pairs[part];
  for (std::size_t i = group_count; i-- > 0;) {
    const Group whole = all_groups[i];
    const auto& [count, minimal_count] = frequencies[whole];
    for (const Group part : counted) {
      const int copies = part == whole ? 0 : subgroup_count(part, whole);
      if (copies > 0) frequencies[part] += {-copies * count, -copies * minimal_count};
    }
  }
}

}  // namespace ectors::search
