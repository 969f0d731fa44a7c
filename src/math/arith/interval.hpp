// Inclusive ranges of integers, and the elementary inequalities that they solve.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include "math/arith/integer.hpp"

namespace ectors::math {

template <class Int>
struct Interval {
  Int lo = 0;
  Int hi = -1;

  [[nodiscard]] bool empty() const { return hi < lo; }
  [[nodiscard]] Int size() const { return empty() ? Int(0) : Int(hi - lo + 1); }
  [[nodiscard]] bool contains(const Int& n) const { return lo <= n && n <= hi; }
  [[nodiscard]] Int max_abs() const { return std::max<Int>(abs(lo), abs(hi)); }
  [[nodiscard]] Int min_abs() const {
    return contains(0) ? Int(0) : std::min<Int>(abs(lo), abs(hi));
  }

  /// Assumes that the ends fit.
  template <class Other>
  [[nodiscard]] Interval<Other> as() const {
    return {static_cast<Other>(lo), static_cast<Other>(hi)};
  }

  Interval operator-() const { return {-hi, -lo}; }
  friend Interval operator+(const Interval& range, const Int& n) {
    return {range.lo + n, range.hi + n};
  }
  friend Interval operator-(const Interval& range, const Int& n) {
    return {range.lo - n, range.hi - n};
  }
  friend Interval operator&(const Interval& first, const Interval& second) {
    return {std::max(first.lo, second.lo), std::min(first.hi, second.hi)};
  }
  friend bool operator==(const Interval&, const Interval&) = default;
};

/// The n for which n * factor lies in `range`. Assumes that the factor is not 0.
template <class Int>
Interval<Int> quotients_in(const Interval<Int>& range, const Int& factor) {
  if (factor < 0) return {ceil_div(range.hi, factor), floor_div(range.lo, factor)};
  return {ceil_div(range.lo, factor), floor_div(range.hi, factor)};
}

/// The n >= 0 for which n^2 lies in `range`.
template <class Int>
Interval<Int> square_roots_in(const Interval<Int>& range) {
  if (range.hi < 0 || range.empty()) return {};
  return {range.lo <= 0 ? Int(0) : Int(floor_sqrt(Int(range.lo - 1)) + 1), floor_sqrt(range.hi)};
}

/// `whole` less `hole`: the part below it, and the part above.
template <class Int>
std::array<Interval<Int>, 2> either_side(const Interval<Int>& whole, const Interval<Int>& hole) {
  const Interval<Int> common = whole & hole;
  if (common.empty()) return {whole, {}};
  return {{{whole.lo, common.lo - 1}, {common.hi + 1, whole.hi}}};
}

/// The first n of `range` at which `holds`, which is false and then true; hi + 1 if there is none.
template <class Int, class Predicate>
Int first_where(const Interval<Int>& range, const Predicate& holds) {
  Int lo = range.lo;
  Int end = range.hi + 1;
  while (lo < end) {
    Int middle = lo + ((end - lo) >> 1);
    if (holds(middle)) {
      end = std::move(middle);
    } else {
      lo = middle + 1;
    }
  }
  return lo;
}

/// Disjoint nonempty intervals in increasing order.
using IntervalList = std::vector<Interval<Integer>>;

/// Adds to such a list an interval that starts no earlier than its last.
inline void append_run(IntervalList& list, Interval<Integer> interval) {
  if (interval.empty()) return;
  if (!list.empty() && list.back().hi + 1 >= interval.lo) {
    list.back().hi = std::max(list.back().hi, interval.hi);
  } else {
    list.push_back(std::move(interval));
  }
}

/// The union of intervals that may overlap, or be empty.
inline IntervalList united(IntervalList intervals) {
  std::ranges::sort(intervals, {}, &Interval<Integer>::lo);
  IntervalList result;
  for (auto& interval : intervals) append_run(result, std::move(interval));
  return result;
}

inline Integer total_size(const IntervalList& intervals) {
  Integer total;
  for (const auto& interval : intervals) total += interval.size();
  return total;
}

/// A product of intervals less another, as at most two disjoint products for each side, in order.
/// `Cuboid` has a `dimension`, its sides by index, `empty` and `&`.
template <class Cuboid>
std::vector<Cuboid> around(const Cuboid& whole, const Cuboid& hole) {
  const Cuboid common = whole & hole;
  std::vector<Cuboid> parts{whole};
  if (!common.empty()) {
    parts.resize(2 * whole.dimension());
    Cuboid core = whole;
    for (std::size_t axis = 0; axis < whole.dimension(); ++axis) {
      (parts[axis] = core)[axis].hi = common[axis].lo - 1;
      (parts[parts.size() - 1 - axis] = core)[axis].lo = common[axis].hi + 1;
      core[axis] = common[axis];
    }
  }
  std::erase_if(parts, [](const Cuboid& part) { return part.empty(); });
  return parts;
}

}  // namespace ectors::math
