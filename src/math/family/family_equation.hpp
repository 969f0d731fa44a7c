// An equation of genus 1 whose coefficients are rational functions of named parameters.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "math/curve/notation.hpp"
#include "math/genus_one/given_curve.hpp"

namespace ectors::math {

/// What every output says of a family whose equation is no Weierstrass cubic.
inline constexpr std::string_view jacobian_caveat =
    "Each member is replaced by its Jacobian. A member with a rational point has the same group.";

/// Variable i is the i-th parameter. These two are the coordinates.
inline constexpr std::size_t x_variable = 8;
inline constexpr std::size_t y_variable = 9;

/// The monomials are those of a Weierstrass cubic in x and y, unless this gives the reason why not.
std::string weierstrass_flaw(const std::vector<Monomial>& monomials);

/// Whether the general member of f = 0 has genus 1, in one of the shapes that are known.
bool has_genus_one(const Multivariate& f);

class FamilyEquation {
 public:
  /// f = 0. The names are sorted, and only they occur in the denominator. Throws InputError unless
  /// the general member has genus 1, or if the polynomials grow too large.
  FamilyEquation(const RationalFunction& f, std::vector<std::string> parameters);

  [[nodiscard]] const std::vector<std::string>& parameters() const { return parameters_; }

  /// Whether the equation is no Weierstrass cubic, so that `model` is its Jacobian.
  [[nodiscard]] bool is_jacobian() const { return is_jacobian_; }

  /// The equation itself if it is monic. For cy^2 + ... = lx^3 + ..., x is multiplied by cl and y
  /// by c^2 l.
  [[nodiscard]] const Weierstrass<RationalFunction>& model() const { return model_; }

  /// The common denominator of the equation. Where it is 0 there is no member.
  [[nodiscard]] const Multivariate& poles() const { return f_.denominator(); }

  /// An isomorphic y^2 = x^3 + ax + b, with a and b in Z[parameters]. It is singular just where the
  /// member is singular or lies at a pole.
  [[nodiscard]] const ShortCurve<Multivariate>& short_model() const { return short_model_; }

  /// The short model has X = w^2 (x + b2/12) and Y = w^3 (y + (a1 x + a3)/2), for this w.
  [[nodiscard]] const Multivariate& scale() const { return scale_; }

  /// The member with a value for each parameter. Throws InputError if it is singular or lies at a
  /// pole.
  [[nodiscard]] GivenCurve at(const std::vector<Rational>& values) const;

  /// The same for every spelling of the equation. It reads back as the same family.
  [[nodiscard]] std::string text() const;

 private:
  [[nodiscard]] RationalFunction coefficient(Monomial monomial) const;
  void find_short_model();

  std::vector<std::string> parameters_;
  RationalFunction f_;
  /// Those of the numerator.
  std::map<Monomial, Multivariate> terms_;
  bool is_jacobian_ = false;
  Weierstrass<RationalFunction> model_;
  ShortCurve<Multivariate> short_model_;
  Multivariate scale_;
};

/// Takes points from the short model with a given scale w to the monic one. It serves numbers and
/// functions. Each coordinate is divided just once, at the end, since cancelling is what takes
/// time.
template <class Field>
class FromShortModel {
 public:
  FromShortModel(const Weierstrass<Field>& model, const Field& w)
      : w2_(w * w),
        w3_(w2_ * w),
        slope_(model.a1 * w / 2),
        origin_{(slope_ * slope_ + model.a2 * w2_) / 3, model.a3 * w3_ / 2} {}

  Point<Field> operator()(const Point<Field>& point) const {
    const Field x = point.x - origin_.x;
    return {x / w2_, (point.y - origin_.y - slope_ * x) / w3_};
  }

 private:
  Field w2_;
  Field w3_;
  Field slope_;
  Point<Field> origin_;
};

}  // namespace ectors::math
