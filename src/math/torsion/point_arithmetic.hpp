// Orders, sums and multiples of rational points, in the coordinates of the curve as given.
#pragma once

#include "math/curve/rational_curve.hpp"

namespace ectors::math {

using RationalPoint = CurvePoint<Rational>;

/// These assume that the points lie on the curve.
PointOrder point_order(const RationalCurve& curve, const RationalPoint& point);

/// These throw InputError if a coordinate of the result has more than `max_digits` digits.
RationalPoint point_sum(const RationalCurve& curve, const RationalPoint& p, const RationalPoint& q);
RationalPoint point_multiple(const RationalCurve& curve, const RationalPoint& point,
                             const Integer& n);

}  // namespace ectors::math
