// The curves whose torsion contains a given group, generated from parameters row by row.
#pragma once

#include <functional>

#include "math/arith/polynomial.hpp"
#include "search/region/rectangle.hpp"

namespace ectors {

using CurveVisitor = std::function<void(const ShortCurve<Integer>&)>;

/// Each nonsingular curve appears once for each of its subgroups that is isomorphic to the
/// family's group; in a rare family it appears at least once. Rows are independent of each other.
class Family {
 public:
  virtual ~Family() = default;

  /// The rows that can hold a curve of the region.
  [[nodiscard]] virtual IntervalList rows(const Region& region) const = 0;
  virtual void list(const Region& region, const Interval<Integer>& rows,
                    const CurveVisitor& visit) const = 0;
  /// The number of curves that `list` would visit.
  [[nodiscard]] virtual Integer count(const Region& region, const Interval<Integer>& rows) const;
  /// Roughly what one row takes to count, for planning only.
  [[nodiscard]] virtual double seconds_per_row(const Region& region) const = 0;

  void list_all(const Region& region, const CurveVisitor& visit) const {
    for (const auto& run : rows(region)) list(region, run, visit);
  }
};

/// Z/7, Z/8, Z/9, Z/10, Z/12, Z/2 x Z/6 and Z/2 x Z/8: at most H^(1/12) curves up to height H.
constexpr bool is_rare(Group group) { return order(group) > 6 && group != Group::z2xz4; }

/// Assumes that the group is not trivial.
const Family& family_of(Group group);

}  // namespace ectors
