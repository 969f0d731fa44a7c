// The reduction of a curve to a finite field.
#pragma once

#include "ectors/reduction.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors {

/// Reduces a model that is minimal at p. Throws InputError unless q is a prime power below 2^62.
ReducedCurve reduce(const RationalCurve& curve, const Integer& q);

}  // namespace ectors
