// The global invariants of a curve, from Tate's algorithm at each bad prime.
#pragma once

#include "ectors/invariants.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::math {

// Each is as in ectors/invariants.hpp, and may throw TooHardToFactor.
Invariants<Integer> invariants(const RationalCurve& curve);
Weierstrass<Integer> minimal_model(const RationalCurve& curve);

/// The short model over Z in which no prime has p^4 | a and p^6 | b.
ShortCurve<Integer> minimal_short_model(const RationalCurve& curve);

}  // namespace ectors::math
