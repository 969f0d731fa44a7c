// Whether N^2 = g(M, e) has a nonzero solution over Q_p, for a binary quartic g.
#pragma once

#include "math/arith/polynomial.hpp"

namespace ectors {

/// The class of n in Q_p* modulo squares, as bits that add when numbers multiply: two for an odd p,
/// and three for 2. Assumes that n is not 0.
unsigned square_class(const Integer& n, const Integer& p);

/// `quartic` is g(t, 1). Assumes that it has degree 4 and no repeated root.
bool is_locally_soluble(const Polynomial& quartic, const Integer& p);

}  // namespace ectors
