// The integer solutions of polynomial inequalities, found exactly by bisection.
#pragma once

#include "math/arith/interval.hpp"
#include "math/arith/polynomial.hpp"

namespace ectors::math {

/// The integers of `domain` at which f >= 0.
IntervalList where_nonnegative(const Polynomial& f, const IntervalList& domain);

/// The integers of `domain` at which f lies in `values`.
IntervalList where_within(const Polynomial& f, const Interval<Integer>& values,
                          const IntervalList& domain);

}  // namespace ectors::math
