// The search for a solution of N^2 = b1 M^4 + A M^2 e^2 + b2 e^4.
#pragma once

#include "ectors/torsion.hpp"
#include "math/arith/rational.hpp"

namespace ectors {

/// Tries 1 <= M, e <= bound. A solution gives the point (b1 M^2 / e^2, b1 M N / e^3) of
/// y^2 = x^3 + Ax^2 + b1 b2 x, which is returned.
std::optional<Point<Rational>> search_quartic(const Integer& b1, const Integer& a,
                                              const Integer& b2, Word bound);

}  // namespace ectors
