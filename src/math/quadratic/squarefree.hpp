// The d that names a quadratic field.
#pragma once

#include "math/arith/factor.hpp"

namespace ectors::math {

/// n with no square factor left. Assumes that the factorization has each prime that divides n to an
/// odd power.
inline Integer squarefree_part(const Integer& n, const Factorization& factors) {
  Integer part = n < 0 ? -1 : 1;
  for (const auto& [p, exponent] : factors) part *= exponent % 2 == 1 ? p : 1;
  return part;
}

}  // namespace ectors::math
