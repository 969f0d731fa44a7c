// A plane curve with a rational point as its identity, and the isomorphic Weierstrass model.
#pragma once

#include "math/arith/rational_function.hpp"
#include "math/genus_one/projection.hpp"

namespace ectors::math {

class PointedCurve {
 public:
  /// Throws InputError if the point is not on the curve. The curve must outlive it.
  PointedCurve(const GenusOneCurve& curve, const Triple& identity);

  [[nodiscard]] const GenusOneCurve& curve() const { return curve_; }
  /// The minimal model, unless that needs a number that is too hard to factor.
  [[nodiscard]] const RationalCurve& weierstrass() const { return nice_; }

  /// The image of any point of that model.
  [[nodiscard]] ProjectivePoint from_weierstrass(const CurvePoint<Rational>& point) const;

  /// The inverse of that. Throws InputError if the point is not on the curve, or may be either of
  /// two.
  [[nodiscard]] CurvePoint<Rational> to_weierstrass(const ProjectivePoint& point) const;

  // The two maps as formulas in affine coordinates, each of which fails at a few points.
  [[nodiscard]] Point<RationalFunction> map_to_weierstrass() const;
  [[nodiscard]] Point<RationalFunction> map_from_weierstrass() const;

 private:
  [[nodiscard]] Point<Multivariate> on_raw_model(const Point<Multivariate>& point) const;

  const GenusOneCurve& curve_;
  Projection projection_;
  QuarticModel quartic_;
  RationalCurve nice_;
  /// The raw model of the quartic has x = u^2 X + r and y = u^3 Y + s u^2 X + t.
  Rational u_;
  Rational r_;
  Rational s_;
  Rational t_;
};

}  // namespace ectors::math
