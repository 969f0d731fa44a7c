// The roots of a polynomial modulo a prime of any size.
#pragma once

#include <vector>

#include "math/arith/polynomial.hpp"

namespace ectors::math {

/// Each once, from 0 to p - 1. Assumes that p does not divide the content.
std::vector<Integer> roots_modulo(const Polynomial& f, const Integer& p);

}  // namespace ectors::math
