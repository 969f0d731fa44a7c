// Curves and points as people write them. Each reader throws InputError with the cause.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "input/equation.hpp"
#include "math/curve/notation.hpp"
#include "math/curve/parametrized_curve.hpp"

namespace ectors {

/// Reads "a b", "[a,b]", "[a1,a2,a3,a4,a6]" or an equation, with whatever `parse_statement` allows
/// around it. Sets the name, if there is one, even if it then throws.
RationalCurve parse_curve(std::string_view text, std::string* name = nullptr);

/// Whether the text is only digits, signs, commas and spaces, in square brackets.
bool is_plain_list(std::string_view text);

/// The same forms, with polynomials for coefficients. `known` has the names of several letters that
/// may occur; any other letter, with its digits, is a parameter too.
ParametrizedCurve parse_parametrized_curve(std::string_view text,
                                           std::span<const std::string> known = {});

/// Any CURVE, or any other equation of a cubic or a quartic.
PlaneCurve parse_plane_curve(std::string_view text);

/// The curve with two or five coefficients.
RationalCurve curve_from(std::vector<Rational> coefficients);

/// Reads "(x,y)", "[x,y]", "[x:y:z]" or "O".
CurvePoint<Rational> parse_point(std::string_view text);
/// The same as projective coordinates, where O is [0:1:0].
Triple parse_coordinates(std::string_view text);

/// The same, for a point that must lie on the curve.
CurvePoint<Rational> parse_point_on(const RationalCurve& curve, std::string_view text);

}  // namespace ectors
