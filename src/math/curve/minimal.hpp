// Minimal short models: no prime p has both p^4 | a and p^6 | b.
#pragma once

#include "math/curve/short_curve.hpp"

namespace ectors {

/// Assumes that a and b are not both 0.
bool is_minimal(const ShortCurve<Word>& curve);

/// The same at any size. Throws if that needs a factorization that is out of reach.
bool is_minimal(const ShortCurve<Integer>& curve);

}  // namespace ectors
