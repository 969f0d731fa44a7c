#include "math/genus_one/quartic_model.hpp"

#include <optional>

namespace ectors::math {

QuarticModel::QuarticModel(const Multivariate& quartic, const CoverPoint& identity)
    : first_{identity.s.leading(), identity.t.leading()}, q_(identity.w.leading()) {
  // The change has determinant 1.
  second_ = first_[1] == 0 ? std::array<Rational, 2>{0, 1 / first_[0]}
                           : std::array<Rational, 2>{-1 / first_[1], 0};
  const Multivariate s = Multivariate::variable(0);
  const Multivariate t = Multivariate::variable(1);
  const auto [e, d, c, b, a] = coefficients_of(
      quartic.at<Multivariate>({first_[0] * s + second_[0] * t, first_[1] * s + second_[1] * t}));
  b_ = b;
  if (q_ == 0) {
    model_ = {0, c, 0, b * d, b * b * e};
    return;
  }
  // Mordell's substitution: T = w + G has its only pole at the identity, and X = 2qT, Y = 2qsX.
  g1_ = b / (2 * q_);
  g0_ = (c - g1_ * g1_) / (2 * q_);
  h1_ = d - 2 * g1_ * g0_;
  h0_ = e - g0_ * g0_;
  model_ = {2 * g1_, -4 * q_ * g0_, 2 * q_ * h1_, -4 * a * h0_, 0};
}

PolynomialTriple QuarticModel::to_weierstrass(const CoverPoint& point) const {
  const Multivariate s = second_[1] * point.s - second_[0] * point.t;
  const Multivariate t = first_[0] * point.t - first_[1] * point.s;
  if (q_ == 0) return {b_ * s * t, b_ * point.w, t * t};
  const Multivariate x = 2 * q_ * (point.w + g(s, t));
  return {x * t, 2 * q_ * s * x, t * t * t};
}

CurvePoint<Rational> QuarticModel::image_of(const CoverPoint& point) const {
  const auto [x, y, z] = to_weierstrass(point);
  if (z != 0) return Point<Rational>{x.leading() / z.leading(), y.leading() / z.leading()};
  // The point is the identity, or the other one above it.
  const Multivariate s = second_[1] * point.s - second_[0] * point.t;
  if (point.w == q_ * s * s) return std::nullopt;
  return Point<Rational>{0, -model_.a3};
}

CoverPoint QuarticModel::in_new_coordinates(const CurvePoint<Multivariate>& point) const {
  if (!point) return {1, 0, q_};
  const auto& [x, y] = *point;
  if (q_ == 0) return {x, b_, b_ * y};
  // Where X = 0, T is 0 too: at the other point with t = 0, and at the root of h1 s + h0 t.
  if (x == 0 && y == 0) return {-h0_, h1_, -g(-h0_, h1_)};
  const Multivariate t = 2 * q_ * x;
  return {y, t, x * x * t - g(y, t)};
}

CoverPoint QuarticModel::from_weierstrass(const CurvePoint<Multivariate>& point) const {
  const auto [s, t, w] = in_new_coordinates(point);
  return {first_[0] * s + second_[0] * t, first_[1] * s + second_[1] * t, w};
}

}  // namespace ectors::math
