// #E(F_p) for any odd prime below 2^62.
#pragma once

#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// Fields have fewer elements than this.
inline constexpr Word max_field_size = Word{1} << 62;

/// Throws InputError unless it is a prime below that.
Word field_prime(const Integer& p);

/// Takes about p^(1/4) steps. Assumes that a and b are in [0, p), and that p is a good prime.
Word count_points(const ShortCurve<Word>& curve, Word p);

}  // namespace ectors::math
