// The rational isogenies of prime degree. By Mazur the degree is 2, 3, 5, 7 or 13, unless the
// j-invariant is one of eleven.
#pragma once

#include <vector>

#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// Some primes, among which is the degree of every such isogeny in the class of the curve.
std::vector<int> possible_prime_degrees(const ShortCurve<Integer>& curve);

/// The image of each rational isogeny of the prime degree l. `torsion` is that of the curve.
std::vector<ShortCurve<Integer>> isogenous_curves(const ShortCurve<Integer>& curve,
                                                  const Torsion<Integer>& torsion, int l);

}  // namespace ectors::math
