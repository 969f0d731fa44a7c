// The sign of the functional equation, as a product of local signs.
#pragma once

#include <vector>

#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// 1 or -1. `primes` must include 2, 3 and every bad prime.
int root_number(const ShortCurve<Integer>& curve, const std::vector<Integer>& primes);

}  // namespace ectors::math
