// From the text of an equation to its terms, and from those to a Weierstrass model.
#pragma once

#include "base/namespaces.hpp"
#include "input/text/expression.hpp"
#include "math/curve/family_equation.hpp"
#include "math/genus_one/genus_one_curve.hpp"

namespace ectors::input {

struct NotWeierstrass : InputError {
  using InputError::InputError;
};

/// The left side less the right, which is 0 if there is no '='. Assumes `plain_math` text. Each
/// function throws InputError.
Multivariate parse_equation(std::string_view text, Variables& variables);

/// The Weierstrass cubic f = 0, in any two letters, or homogeneous in three. `text` is for
/// messages.
RationalCurve weierstrass_curve(const Multivariate& f, const Variables& variables,
                                std::string_view text);

/// Any cubic or quartic f = 0, in two letters, or homogeneous in three: x, y and z, or others in
/// alphabetical order.
GenusOneCurve genus_one_curve(const Multivariate& f, const Variables& variables,
                              std::string_view text);

/// The curve if the text is just what programs print, "y^2 + x*y = x^3 - 45*x + 81", with its terms
/// in that order. It spares a large file the general evaluator.
std::optional<RationalCurve> printed_equation(std::string_view text);

/// A Weierstrass cubic in x and y, where every other letter is a parameter.
FamilyEquation family_equation(const Multivariate& f, const Variables& variables,
                               std::string_view text);

}  // namespace ectors::input
