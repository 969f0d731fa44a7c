// Vector sums over a block of consecutive roots x. They work in doubles, and are exact all the
// same.
#pragma once

#include <optional>

#include "base/namespaces.hpp"
#include "math/arith/word.hpp"

namespace ectors::search {

inline constexpr Word max_root_block = 256;

/// The x from `first` to `first + size - 1`. Assumes 0 < x < 2^40.
struct RootBlock {
  Word first;
  Word size;
};

/// The sum of floor(n / x). Nothing if x is too small for n: it needs x >= 2^8 and |n| < 2^35 x^2.
std::optional<Wide> quotient_sum_of_block(Wide n, RootBlock block);

/// The number of pairs (x, k) with k > x, x^2 + xk + k^2 <= max_a and xk(x + k) <= max_b. Nothing
/// if some k is so near its limit that doubles cannot tell. Assumes 0 < max_a < 2^73 and max_b > 0.
std::optional<Word> middle_roots_in_block(Wide max_a, Wide max_b, RootBlock block);

}  // namespace ectors::search
