// #E(F_p) for small odd primes, by Legendre sums.
#pragma once

#include <cstdint>
#include <span>

#include "math/arith/word.hpp"

namespace ectors::math {

/// #E(F_p) for y^2 = x^3 + ax + b, or 0 if it is singular there. Takes about p steps.
/// Assumes an odd prime p < 2^31, and a and b in [0, p).
Word count_points_by_sum(Word a, Word b, Word p);

/// The same for every curve modulo p at once, at index a * p + b. Takes about p^2 steps.
/// Assumes p < 512 and a table of p^2 entries.
void tabulate_point_counts(Word p, std::span<std::uint16_t> table);

}  // namespace ectors::math
