// The rational roots of polynomials, by Hensel lifting. Nothing is factored.
#pragma once

#include <vector>

#include "math/arith/polynomial.hpp"
#include "math/arith/rational.hpp"
#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// Assumes that f has no multiple root.
std::vector<Rational> rational_roots(const Polynomial& f);

/// The rational x of the points of order l, for l = 3, 5 or 7. Their y may be irrational.
std::vector<Rational> rational_division_roots(const ShortCurve<Integer>& curve, int l);

}  // namespace ectors::math
