// A Weierstrass equation whose coefficients are polynomials over Q in named parameters.
#pragma once

#include <string>
#include <vector>

#include "math/arith/multivariate.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::math {

/// square y^2 + a1 xy + a3 y = leading x^3 + a2 x^2 + a4 x + a6. The first coefficient of `square`
/// is 1 and the names are sorted, so two spellings of one equation are equal.
struct FamilyEquation {
  /// Variable i of each polynomial has the i-th name.
  std::vector<std::string> parameters;
  Weierstrass<Multivariate> coefficients;
  Multivariate leading = 1;
  Multivariate square = 1;

  /// The member with a value for each parameter. Throws InputError if it is singular.
  [[nodiscard]] RationalCurve at(const std::vector<Rational>& values) const;
};

/// An equation that reads back as the same curve.
std::string to_string(const FamilyEquation& curve);

/// "2*a*b^2 - 1/3".
std::string to_string(const Multivariate& f, const std::vector<std::string>& names);

}  // namespace ectors::math
