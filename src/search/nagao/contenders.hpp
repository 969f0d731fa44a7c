// The members that are still in the running, with their sums so far.
#pragma once

#include <cstddef>
#include <vector>

#include "math/family/family.hpp"
#include "search/geometry/box.hpp"

namespace ectors::search {

struct Contender {
  Position position;
  ShortCurve<Integer> model;
  /// In the units of `nagao_term`.
  Word sum = 0;
};

/// Nothing is added for a singular member. The sum is that of the first stage, and is in its units.
void add_contender(const Family& family, const Position& member, Word sum,
                   std::vector<Contender>& contenders);

/// For each stage, the number of primes that have had their turn by its end. The last stage is
/// followed only by the exact sum.
std::vector<std::size_t> stage_ends(const Family& family, Word bound);

/// Whole tables are kept, and repay their building over a search. A partial one serves a few
/// contenders, once.
enum class Tables { whole, partial };

/// Adds the terms of the primes from the `first` to just before the `end`, all above 3. A prime at
/// which the model is singular adds nothing.
void add_terms(std::vector<Contender>& contenders, std::size_t first, std::size_t end,
               Tables tables = Tables::whole);

/// Sets each sum to the one that `nagao_sum` gives.
void score_exactly(std::vector<Contender>& contenders, Word bound);

}  // namespace ectors::search
