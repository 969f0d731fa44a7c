#include "math/family/jacobian.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include "math/family/bounded.hpp"
#include "math/family/family_equation.hpp"
#include "math/rank/binary_form.hpp"

namespace ectors::math {
namespace {

using Matrix = std::array<std::array<Bounded, 3>, 3>;

/// The third coordinate of a cubic follows the other two.
Matrix second_derivatives(const Multivariate& form) {
  Matrix matrix;
  for (std::size_t i = 0; i < 9; ++i)
    matrix[i / 3][i % 3] = {form.derivative(x_variable + i / 3).derivative(x_variable + i % 3)};
  return matrix;
}

Bounded cofactor(const Matrix& m, std::size_t i, std::size_t j) {
  const auto entry = [&](std::size_t down, std::size_t across) {
    return m[(i + down) % 3][(j + across) % 3];
  };
  return entry(1, 1) * entry(2, 2) - entry(1, 2) * entry(2, 1);
}

/// The coefficient of z in det(m + zn).
Multivariate polarized(const Matrix& m, const Matrix& n) {
  Bounded sum;
  for (std::size_t i = 0; i < 9; ++i) sum = sum + cofactor(m, i / 3, i % 3) * n[i / 3][i % 3];
  return sum.f;
}

Multivariate at_point(const Multivariate& form, const std::array<int, 3>& point) {
  std::vector<Multivariate> values;
  for (std::size_t i = 0; i < x_variable; ++i) values.push_back(Multivariate::variable(i));
  values.insert(values.end(), point.begin(), point.end());
  return form.at(values);
}

/// Let H(U) be -1/2 of the determinant of the second derivatives of a cubic form U, and H = H(U).
/// Then H(U + zH) = H + 3 c4 U z + (6 c6 U - 3 c4 H) z^2 + ..., by Fisher. One point at which U is
/// not 0 is enough to read off c4 and c6.
ShortCurve<Multivariate> jacobian_of_cubic(const Multivariate& affine) {
  std::vector<Multivariate::Term> terms = affine.terms();
  for (auto& [coefficient, exponents] : terms)
    exponents[y_variable + 1] = 3 - exponents[x_variable] - exponents[y_variable];
  const Multivariate form(terms);
  Matrix m = second_derivatives(form);
  const Multivariate hessian = Rational(-1, 6) * polarized(m, m);
  Matrix n = second_derivatives(hessian);

  std::array point{0, 0, 1};
  for (int i = 1; at_point(form, point) == 0; ++i) point = {i % 4, i / 4, 1};
  for (Matrix* const matrix : {&m, &n}) {
    for (std::size_t i = 0; i < 9; ++i)
      (*matrix)[i / 3][i % 3].f = at_point((*matrix)[i / 3][i % 3].f, point);
  }
  const Multivariate value = at_point(form, point);
  const Multivariate c4 = polarized(m, n).divided_by(-6 * value);
  const Multivariate c6 =
      (6 * c4 * at_point(hessian, point) - polarized(n, m)).divided_by(12 * value);
  return {-27 * c4, -54 * c6};
}

/// Of w^2 = quartic, given its coefficients from the constant one up.
ShortCurve<Multivariate> jacobian_of_quartic(std::vector<Multivariate> quartic) {
  quartic.resize(5);
  const auto [i, j] = quartic_invariants<Bounded>({quartic[4]}, {quartic[3]}, {quartic[2]},
                                                  {quartic[1]}, {quartic[0]});
  return {-27 * i.f, -27 * j.f};
}

std::string wrong_genus(Word genus) {
  return "the curve has genus " + std::to_string(genus) +
         ", and only one of genus 1 has a torsion subgroup";
}

}  // namespace

std::variant<ShortCurve<Multivariate>, std::string> jacobian(const Multivariate& f) {
  Word degree = 0;
  for (const auto& term : f.terms())
    degree = std::max(degree, term.exponents[x_variable] + term.exponents[y_variable]);
  if (degree < 3 || std::min(f.degree(x_variable), f.degree(y_variable)) < 2) return wrong_genus(0);
  if (degree == 3) return jacobian_of_cubic(f);

  for (const auto& [above, below] : {std::pair{y_variable, x_variable}, {x_variable, y_variable}}) {
    const std::vector<Multivariate> parts = f.coefficients_in(above);
    if (parts.size() != 3) continue;
    const Multivariate discriminant =
        (pow(Bounded{parts[1]}, 2) - 4 * Bounded{parts[2]} * Bounded{parts[0]}).f;
    if (discriminant.degree(below) <= 4)
      return jacobian_of_quartic(discriminant.coefficients_in(below));
    if (gcd(discriminant, discriminant.derivative(below)).degree(below) == 0)
      return wrong_genus((discriminant.degree(below) - 1) / 2);
  }
  return "the equation has degree " + std::to_string(degree) +
         ", and none of the shapes of genus 1: a cubic, y^2 = quartic, or degree 2 in each "
         "variable";
}

}  // namespace ectors::math
