// From the text of an equation to its terms, and from those to a Weierstrass model.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "base/namespaces.hpp"
#include "input/text/expression.hpp"
#include "math/curve/rational_curve.hpp"

#include "math/genus_one/genus_one_curve.hpp"

namespace ectors::input {

struct NotWeierstrass : InputError {
  using InputError::InputError;
};

/// The two sides, of which the right is 0 if there is no '='. Assumes `plain_math` text. Each
/// function throws InputError.
std::array<std::string, 2> sides_of(std::string_view text);

/// The left side less the right.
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

}  // namespace ectors::input
