#include "search/scan/candidate_generator.hpp"

#include "search/parametrization/order_two.hpp"
#include "search/parametrization/slice_batches.hpp"

namespace ectors::search {
namespace {

constexpr int least_sparse_order = 5;

/// The most numerous by far, and so in words: |x| <= 2 * 10^9 + 2, so x^2 + a fits, and its product
/// with x is a b of the tile.
void add_order_two(const Rectangle& tile, Candidates& found) {
  for (const auto& run : essential_order_two_slices(tile.as<Integer>())) {
    for (auto [x, last] = run.as<Word>(); x <= last; ++x) {
      for (auto [a, last_a] = order_two_slice(tile, x); a <= last_a; ++a)
        found.push_back({a, -x * (x * x + a)});
    }
  }
}

CurveVisitor adding_to(Candidates& found) {
  return [&found](const ShortCurve<Integer>& curve) { found.push_back(narrowed(curve).value()); };
}

}  // namespace

CandidateGenerator::CandidateGenerator(int min_order) {
  const int least_listed = std::clamp(min_order, 2, least_sparse_order);
  for (const Group group : all_groups) {
    const auto is_listed_part = [&](Group part) {
      return part != group && order(part) >= least_listed && subgroup_count(part, group) > 0;
    };
    if (order(group) < least_listed) {
      unlisted_.push_back(group);
    } else if (std::ranges::none_of(all_groups, is_listed_part)) {
      (order(group) < least_sparse_order ? dense_groups_ : sparse_groups_).push_back(group);
    }
  }
}

void CandidateGenerator::prepare(const Rectangle& whole, const Control& control) {
  const Region region = whole.as<Integer>();
  Subtasks subtasks(control, seconds_to_prepare(whole));
  for (const Group group : sparse_groups_) {
    const double seconds = seconds_for_slices(group, region, SliceUse::list);
    list_in_parallel(group, region, false, subtasks.next(seconds), adding_to(sparse_));
  }
  std::ranges::sort(sparse_);
}

double CandidateGenerator::seconds_to_prepare(const Rectangle& whole) const {
  double seconds = 0;
  for (const Group group : sparse_groups_)
    seconds += seconds_for_slices(group, whole.as<Integer>(), SliceUse::list);
  return seconds;
}

Candidates CandidateGenerator::candidates(const Rectangle& tile) const {
  Candidates found;
  for (const Group group : dense_groups_) {
    if (group == Group::z2) {
      add_order_two(tile, found);
    } else {
      parametrization_of(group).list_all(tile.as<Integer>(), adding_to(found));
    }
  }
  const auto first = std::ranges::lower_bound(sparse_, tile.a.lo, {}, &ShortCurve<Word>::a);
  for (auto curve = first; curve != sparse_.end() && curve->a <= tile.a.hi; ++curve) {
    if (tile.contains(*curve)) found.push_back(*curve);
  }
  return found;
}

}  // namespace ectors::search
