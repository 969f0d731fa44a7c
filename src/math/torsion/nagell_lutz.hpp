// The classical method: a torsion point is integral, and y = 0 or y^2 divides D = 4a^3 + 27b^2.
// It finds its points with no code of the Hensel method but the group law.
#pragma once

#include <optional>

#include "math/arith/factor.hpp"
#include "math/curve/short_curve.hpp"

namespace ectors {

class NagellLutzSteps {
 public:
  virtual ~NagellLutzSteps() = default;

  /// D is factored, and this many y > 0 have y^2 | D.
  virtual void factored(const Factorization& discriminant, Word candidates) = 0;
  /// An integral point with such a y, and its order if that is finite.
  virtual void tested(const Point<Integer>& point, std::optional<int> order) = 0;
};

/// Returns nothing if the curve is singular. Throws, within seconds, if D is too hard to factor
/// or has too many square divisors.
std::optional<Torsion<Integer>> nagell_lutz_torsion(const ShortCurve<Integer>& curve,
                                                    NagellLutzSteps* steps = nullptr);

}  // namespace ectors
