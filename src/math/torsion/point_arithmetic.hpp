// Orders, sums and multiples of rational points, in the coordinates of the curve as given.
#pragma once

#include "math/curve/rational_curve.hpp"

namespace ectors::math {

using RationalPoint = CurvePoint<Rational>;

struct PointOrder {
  /// Nothing if it is infinite.
  std::optional<int> finite;
  /// Then the least k for which kP is not integral on the short model, which proves it by
  /// Nagell-Lutz; or 0 if the multiples up to 12P are integral, and Mazur's theorem proves it.
  int fractional_multiple = 0;
};

/// These assume that the points lie on the curve.
PointOrder point_order(const RationalCurve& curve, const RationalPoint& point);

/// These throw InputError if a coordinate of the result has more than `max_digits` digits.
RationalPoint point_sum(const RationalCurve& curve, const RationalPoint& p, const RationalPoint& q);
RationalPoint point_multiple(const RationalCurve& curve, const RationalPoint& point,
                             const Integer& n);

}  // namespace ectors::math
