// How many fractions in lowest terms a rectangle of numerators and denominators holds.
#pragma once

#include "math/arith/interval.hpp"

namespace ectors::search {

/// The pairs (r, s) with no common factor. Assumes s >= 1, and sizes up to 10^18.
Integer count_coprime(const Interval<Word>& numerators, const Interval<Word>& denominators);

/// Whether that takes at most some seconds, for the rectangle and for every part of it.
bool is_quick_to_count(const Interval<Word>& numerators, const Interval<Word>& denominators);

}  // namespace ectors::search
