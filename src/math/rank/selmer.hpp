// The Selmer group of the 2-isogeny of y^2 = x^3 + Ax^2 + Bx.
#pragma once

#include <vector>

#include "math/arith/integer.hpp"

namespace ectors {

/// A basis of the squarefree divisors d of B for which N^2 = dM^4 + AM^2e^2 + (B/d)e^4 is soluble
/// over R and every Q_p. `primes` must be those of 2B(A^2 - 4B).
std::vector<Integer> selmer_basis(const Integer& a, const Integer& b,
                                  const std::vector<Integer>& primes);

}  // namespace ectors
