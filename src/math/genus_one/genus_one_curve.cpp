#include "math/genus_one/genus_one_curve.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "ectors/error.hpp"
#include "math/curve/formula_text.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::math {
namespace {

/// Past this, the models and the factoring take more than a moment.
constexpr Word max_coefficient_bits = 3400;

Multivariate homogenized(const Multivariate& f, std::size_t variable, Word degree) {
  std::vector<Multivariate::Term> terms = f.terms();
  for (auto& term : terms)
    term.exponents[variable] = degree - term.exponents[0] - term.exponents[1];
  return Multivariate(terms);
}

bool are_independent(std::vector<Multivariate> forms) {
  for (auto pivot = forms.begin(); pivot != forms.end(); ++pivot) {
    if (pivot->size() == 0) return false;
    const Multivariate::Term first = pivot->terms()[0];
    for (Multivariate& form : std::span(pivot + 1, forms.end())) {
      for (const auto& [coefficient, exponents] : form.terms()) {
        if (exponents == first.exponents) form = form - coefficient / first.coefficient * *pivot;
      }
    }
  }
  return true;
}

/// By Sylvester, the discriminant of a cubic is the determinant of six quadrics: its derivatives,
/// and those of its Hessian.
bool is_smooth_cubic(const Multivariate& form) {
  const auto second = [&](std::size_t i, std::size_t j) {
    return form.derivative(i).derivative(j % 3);
  };
  Multivariate hessian;
  for (std::size_t j = 0; j < 3; ++j)
    hessian = hessian + second(0, j) * (second(1, j + 1) * second(2, j + 2) -
                                        second(1, j + 2) * second(2, j + 1));
  std::vector<Multivariate> quadrics;
  for (std::size_t i = 0; i < 3; ++i)
    quadrics.insert(quadrics.end(), {form.derivative(i), hessian.derivative(i)});
  return are_independent(quadrics);
}

[[noreturn]] void refuse_singular() {
  throw SingularCurve("the curve is singular, so it is not an elliptic curve");
}

}  // namespace

ProjectivePoint ProjectivePoint::of(const Triple& coordinates) {
  const auto& [x, y, z] = coordinates;
  const Rational& scale = z != 0 ? z : x != 0 ? x : y;
  return {{x / scale, y / scale, z / scale}};
}

std::array<Rational, 5> coefficients_of(const Multivariate& quartic) {
  std::array<Rational, 5> coefficients;
  for (const auto& term : quartic.terms()) coefficients.at(term.exponents[0]) = term.coefficient;
  return coefficients;
}

std::vector<std::array<Rational, 2>> rational_roots(const Multivariate& form) {
  std::vector<std::array<Rational, 2>> roots;
  for (const Multivariate& factor : form.factors()) {
    if (factor.degree() == 1)
      roots.push_back({-factor.derivative(1).leading(), factor.derivative(0).leading()});
  }
  return roots;
}

GenusOneCurve::GenusOneCurve(const Multivariate& f, std::vector<std::string> names)
    : names_(std::move(names)), equation_(to_string(f, names_) + " = 0") {
  if (f.degree() < 3 || f.degree() > 4) {
    throw InputError("the equation has degree " + std::to_string(std::max<Word>(0, f.degree())) +
                     ", and so is neither a cubic nor y^2 = quartic");
  }
  if (f.numerator_bits() + bit_length(f.denominator()) > max_coefficient_bits) {
    throw InputError(
        "an equation that is not in Weierstrass form may have 1000 digits in a coefficient, with "
        "its denominators cleared");
  }
  if (const std::vector<Multivariate> factors = f.factors(); factors.size() > 1) {
    throw InputError(
        "the curve is reducible, so it is not an elliptic curve: its equation has the factor " +
        to_string(factors[0], names_));
  }
  const Multivariate affine =
      f.at<Multivariate>({Multivariate::variable(0), Multivariate::variable(1), 1});
  form_ = homogenized(affine, 2, f.degree());
  if (f.degree() == 4) find_cover(affine);
  if (f.degree() == 3 && !is_smooth_cubic(form_)) refuse_singular();
}

void GenusOneCurve::find_cover(const Multivariate& affine) {
  for (const std::size_t variable : {1, 0}) {
    std::vector<Multivariate> parts = affine.coefficients_in(variable);
    if (parts.size() != 3) continue;
    const Word lead = parts[2].is_constant() ? 0 : 2;
    if (parts[2].degree() > lead || parts[1].degree() > 2 || parts[0].degree() > 4 - lead) continue;
    const auto form = [&](const Multivariate& part, Word degree) {
      return homogenized(
          part.at<Multivariate>({Multivariate::variable(0), Multivariate::variable(0)}), 1, degree);
    };
    shape_ = lead == 0 ? Shape::quartic : Shape::biquadratic;
    fibre_variable_ = variable;
    cover_ = {form(parts[2], lead), form(parts[1], 2), form(parts[0], 4 - lead)};
    // At a repeated root of a form, both derivatives vanish.
    const Multivariate quartic = cover_.quartic();
    if (gcd(quartic.derivative(0), quartic.derivative(1)).degree() != 0) refuse_singular();
    return;
  }
  throw InputError(
      "the equation has degree 4, but it is neither y^2 = quartic nor of degree 2 in each "
      "variable, as an Edwards curve is");
}

}  // namespace ectors::math
