// Vector sums over a block of consecutive roots x. They work in doubles, with a bound on the error.
// A term that this bound leaves in doubt is left out, for the caller to find exactly.
#pragma once

#include <vector>

#include "base/namespaces.hpp"
#include "math/arith/word.hpp"

namespace ectors::search {

inline constexpr Word max_root_block = 512;

/// The x from `first` to `first + size - 1`. Assumes 0 < x < 2^42.
struct RootBlock {
  Word first;
  Word size;
};

/// The sum of floor(n / x), less the terms of the x that it appends to `doubtful`. Assumes that the
/// sum fits.
Wide quotient_sum_of_block(Wide n, RootBlock block, std::vector<Word>& doubtful);

/// The same for the number of k with k > x, x^2 + xk + k^2 <= max_a and xk(x + k) <= max_b. Assumes
/// 0 < max_a < 2^82 and max_b > 0.
Word middle_roots_in_block(double max_a, double max_b, RootBlock block,
                           std::vector<Word>& doubtful);

}  // namespace ectors::search
