// The classical method: on y^2 = x^3 + ax^2 + bx + c over Z a torsion point is integral, and y = 0
// or y^2 divides the discriminant D of the cubic. It finds its points with no code of the Hensel
// method.
#pragma once

#include "math/arith/factor.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::math {

/// What the multiples of a point show.
struct Multiples {
  /// Its order, if `last` is nothing.
  int count = 0;
  /// Otherwise that multiple of it, which Nagell-Lutz or Mazur's theorem allows no torsion point.
  CurvePoint<Rational> last;
};

class NagellLutzSteps {
 public:
  virtual ~NagellLutzSteps() = default;
  /// D is factored, and this many y > 0 have y^2 | D. They are listed, in order, if they are few.
  virtual void factored(const Factorization& discriminant, Word count,
                        const std::vector<Integer>& values) = 0;
  /// An integral point with such a y, or with y = 0.
  virtual void tested(const Point<Integer>& point, const Multiples& multiples) = 0;
};

/// Whether the method works on the curve as given. Otherwise it takes the short model.
bool has_textbook_form(const RationalCurve& curve);

/// The torsion of the short model. Throws, within seconds, if D is too hard to factor or has too
/// many square divisors.
Torsion<Integer> nagell_lutz_torsion(const RationalCurve& curve, NagellLutzSteps* steps = nullptr);

}  // namespace ectors::math
