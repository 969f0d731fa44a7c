// A plane curve as a double cover of a line. A cubic is projected from its identity.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "math/genus_one/quartic_model.hpp"

namespace ectors::math {

class Projection {
 public:
  /// Throws InputError if the point is not on the curve. The curve must outlive it.
  Projection(const GenusOneCurve& curve, const Triple& identity);
  /// With no point yet. Assumes that the curve is not a cubic.
  explicit Projection(const GenusOneCurve& curve) : curve_(curve), cover_(curve.cover()) {}

  [[nodiscard]] const DoubleCover& cover() const { return cover_; }
  [[nodiscard]] const CoverPoint& identity() const { return identity_; }

  /// Of any point of a cubic but its identity. On another shape the last coordinate must be 1.
  [[nodiscard]] CoverPoint cover_point(const PolynomialTriple& given) const;
  /// Of any rational point: one, or two if it does not tell two branches at infinity apart. Throws
  /// InputError if it is not on the curve.
  [[nodiscard]] std::vector<CoverPoint> cover_points(const ProjectivePoint& point) const;
  /// Projective coordinates, which are right for every point of a cubic and every affine point.
  [[nodiscard]] PolynomialTriple coordinates(const CoverPoint& point) const;
  /// For every rational point.
  [[nodiscard]] ProjectivePoint projective_point(const CoverPoint& point) const;

  // These assume that the curve is not a cubic.
  /// The rational points over (s : t), that of the larger z first.
  [[nodiscard]] std::vector<CoverPoint> fibre(const Rational& s, const Rational& t) const;
  [[nodiscard]] std::vector<CoverPoint> points_at_infinity() const;

 private:
  void project_cubic(const Triple& point);

  /// z, as a numerator and a denominator.
  [[nodiscard]] std::array<Multivariate, 2> fibre_coordinate(const CoverPoint& point) const;

  const GenusOneCurve& curve_;
  DoubleCover cover_;
  CoverPoint identity_;
  /// A point of a cubic is z centre + s e_i + t e_j, for the axes i and j other than `axis_`.
  Triple centre_;
  std::size_t axis_ = 2;
};

}  // namespace ectors::math
