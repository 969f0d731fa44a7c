// How many curves a rectangle holds, found without touching them.
#pragma once

#include <flint/ulong_extras.h>

#include "base/namespaces.hpp"
#include "search/geometry/rectangle.hpp"

namespace ectors::search {

/// The number of singular pairs, which are (-3k^2, 2k^3) for the integers k.
Integer count_singular(const Region& region);

inline Integer count_nonsingular(const Region& region) {
  return region.area() - count_singular(region);
}

/// The models (a, b) for which (u^4 a, u^6 b) lies in the region.
inline Region scaled_down(const Region& region, const Integer& u) {
  return {quotients_in(region.a, pow(u, 4)), quotients_in(region.b, pow(u, 6))};
}

/// The u > 0 for which (u^4 a, u^6 b) lies in the region. Assumes that a and b are not both 0.
Interval<Integer> scales_into(const Region& region, const ShortCurve<Integer>& curve);

/// It holds every model that scales up into the region.
inline Region around_origin(const Region& region) {
  return {{-region.a.max_abs(), region.a.max_abs()}, {-region.b.max_abs(), region.b.max_abs()}};
}

/// A bound on the u for which `scaled_down` holds anything but the singular (0, 0).
Integer max_scale(const Region& region);

/// Each curve is (u^4 a, u^6 b) for just one u > 0 and minimal (a, b). So any count of the minimal
/// models of a region is the sum of moebius(u) times that count of all models in `scaled_down`.
int moebius(Word u);

/// The number of nonsingular minimal models. Takes `max_scale` steps.
Integer count_minimal(const Region& region);

}  // namespace ectors::search
