// From w^2 = quartic, with a point, to a Weierstrass model. A value here is a polynomial, so that
// the same formulas carry a point and write out the map.
#pragma once

#include <array>

#include "math/curve/rational_curve.hpp"
#include "math/genus_one/genus_one_curve.hpp"

namespace ectors::math {

/// (s : t : w), where w has weight 2.
struct CoverPoint {
  Multivariate s;
  Multivariate t;
  Multivariate w;
};

using PolynomialTriple = std::array<Multivariate, 3>;

class QuarticModel {
 public:
  /// Assumes that the quartic has no repeated root, and that the identity is a rational point.
  QuarticModel(const Multivariate& quartic, const CoverPoint& identity);

  [[nodiscard]] const Weierstrass<Rational>& weierstrass() const { return model_; }

  /// In projective coordinates, for all but a few points.
  [[nodiscard]] PolynomialTriple to_weierstrass(const CoverPoint& point) const;
  /// The same for every rational point.
  [[nodiscard]] CurvePoint<Rational> image_of(const CoverPoint& point) const;
  /// For every point.
  [[nodiscard]] CoverPoint from_weierstrass(const CurvePoint<Multivariate>& point) const;

 private:
  [[nodiscard]] CoverPoint in_new_coordinates(const CurvePoint<Multivariate>& point) const;
  [[nodiscard]] Multivariate g(const Multivariate& s, const Multivariate& t) const {
    return q_ * s * s + g1_ * s * t + g0_ * t * t;
  }

  /// The old (s, t) is s first + t second in new coordinates, in which the identity is (1 : 0 : q).
  std::array<Rational, 2> first_;
  std::array<Rational, 2> second_;
  Rational q_;
  /// There the quartic is G^2 + h1 s t^3 + h0 t^4. If q = 0 it is a cubic, and starts with `b_`.
  Rational g1_;
  Rational g0_;
  Rational h1_;
  Rational h0_;
  Rational b_;
  Weierstrass<Rational> model_;
};

}  // namespace ectors::math
