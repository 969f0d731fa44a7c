// Minimal short models: no prime p has both p^4 | a and p^6 | b.
#pragma once

#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// Assumes that a and b are not both 0.
bool is_minimal(const ShortCurve<Word>& curve);

/// The same at any size. It needs the primes up to the fifth root of gcd(a, b) or the seventh root
/// of b. Past `max_trial_divisor` it factors, and throws if that is out of reach.
bool is_minimal(const ShortCurve<Integer>& curve);

inline constexpr Word max_trial_divisor = Word{1} << 28;

}  // namespace ectors::math
