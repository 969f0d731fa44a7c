// Bounds on the rank, by descent through a 2-isogeny. See docs/one-curve.md.
#pragma once

#include <vector>

#include "curve/rational_curve.hpp"

namespace ectors {

inline constexpr Word default_effort = 1000;
inline constexpr Word max_effort = 1'000'000;

/// Both are proved.
struct RankBounds {
  int lower = 0;
  int upper = 0;
  /// `lower` points of the curve as given, independent modulo torsion.
  std::vector<Point<Rational>> points;
};

/// Searches the quartics up to M, e = effort. Throws InputError if the curve has no rational point
/// of order 2, and std::runtime_error if its coefficients are too hard to factor.
RankBounds rank_bounds(const RationalCurve& curve, Word effort);

}  // namespace ectors
