// Complex multiplication, which over Q only thirteen j-invariants have.
#pragma once

#include "math/curve/rational_curve.hpp"

namespace ectors::math {

/// The discriminant of the ring of endomorphisms over the algebraic closure, or 0 if that is Z.
int cm_discriminant(const RationalCurve& curve);

}  // namespace ectors::math
