// A rational point to serve as the identity.
#pragma once

#include <optional>

#include "math/genus_one/genus_one_curve.hpp"

namespace ectors::math {

/// The search goes up to this size of numerators and denominators.
inline constexpr Word small_point_bound = 100;

/// One at infinity, or else one of the smallest. An Edwards curve gets its usual (0, 1).
std::optional<Triple> small_point(const GenusOneCurve& curve);

}  // namespace ectors::math
