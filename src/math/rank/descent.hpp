// Descent through a 2-isogeny. See docs/one-curve.md.
#pragma once

#include "ectors/rank.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors {

/// As in ectors/rank.hpp. Assumes that the effort is from 1 to `max_effort`.
RankBounds<Rational> rank_bounds(const RationalCurve& curve, Word effort);

}  // namespace ectors
