// The group of the nonsingular points of a curve modulo a prime, in the coordinates as given.
#pragma once

#include <vector>

#include "math/arith/factor.hpp"
#include "math/curve/rational_curve.hpp"
#include "math/local/prime_field.hpp"
#include "math/torsion/subgroup.hpp"

namespace ectors::math {

/// `PointsModP::points` takes the primes below this.
inline constexpr Word max_listed_field = 100'000;

class PointsModP {
 public:
  /// Coordinates are from 0 to p - 1.
  using Element = CurvePoint<Word>;

  /// Throws InputError unless p is a prime below 2^62 at which the model is minimal.
  PointsModP(const RationalCurve& curve, const Integer& p);

  /// From projective coordinates. Throws InputError unless it is a nonsingular point modulo p.
  [[nodiscard]] Element point(const std::array<Rational, 3>& coordinates) const;

  [[nodiscard]] Element sum(const Element& first, const Element& second) const {
    return given(model_.sum(monic(first), monic(second)));
  }
  [[nodiscard]] Element multiple(const Element& point, const Integer& n) const {
    return given(model_.multiple(monic(point), mod(n, order_)));
  }
  [[nodiscard]] Word order_of(const Element& point) const;

  /// All but O, by x and then y.
  [[nodiscard]] std::vector<TorsionPoint<Word>> points() const;

 private:
  using Residue = PrimeField::Element;

  [[nodiscard]] Residue residue(const Rational& q) const;
  [[nodiscard]] bool is_smooth_point(const Point<Residue>& point) const;
  /// To and from the monic model, whose x and y are multiplied by `leading_`.
  [[nodiscard]] CurvePoint<Residue> monic(const Element& point) const;
  [[nodiscard]] Element given(const CurvePoint<Residue>& point) const;

  Word p_;
  PrimeField field_;
  Word order_;
  Factorization order_factors_;
  Residue leading_{};
  Weierstrass<Residue> model_{};
};

}  // namespace ectors::math
