// Curves and points as people write them. Each reader throws InputError with the cause.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "math/curve/notation.hpp"

namespace ectors {

/// Reads "a b", "[a,b]", "[a1,a2,a3,a4,a6]" or an equation.
RationalCurve parse_curve(std::string_view text);

/// The curve with two or five coefficients.
RationalCurve curve_from(std::vector<Rational> coefficients);

/// Reads "(x,y)", "[x,y]", "[x:y:z]" or "O".
CurvePoint<Rational> parse_point(std::string_view text);
/// The same, for a point that must lie on the curve.
CurvePoint<Rational> parse_point_on(const RationalCurve& curve, std::string_view text);

}  // namespace ectors
