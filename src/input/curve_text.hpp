// Curves and points as text. Each reader throws InputError with the cause.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "math/curve/rational_curve.hpp"

namespace ectors {

/// Reads "a b", "[a,b]", "[a1,a2,a3,a4,a6]" or an equation.
RationalCurve parse_curve(std::string_view text);

/// The curve with two or five coefficients.
RationalCurve curve_from(std::vector<Rational> coefficients);

/// Reads "(x,y)", "[x,y]", "[x:y:z]" or "O".
CurvePoint<Rational> parse_point(std::string_view text);
/// The same, for a point that must lie on the curve.
CurvePoint<Rational> parse_point_on(const RationalCurve& curve, std::string_view text);

/// "y^2 + xy = x^3 - 45x + 81".
std::string equation_of(const RationalCurve& curve);

/// "[a,b]" or "[a1,a2,a3,a4,a6]", or the equation if the cubic is not monic.
std::string to_string(const RationalCurve& curve);

/// "[a,b]".
template <class Int>
std::string to_string(const ShortCurve<Int>& curve) {
  return "[" + to_string(Integer(curve.a)) + "," + to_string(Integer(curve.b)) + "]";
}

/// "(x, y)".
template <class Number>
std::string to_string(const Point<Number>& point) {
  return "(" + to_string(point.x) + ", " + to_string(point.y) + ")";
}

/// "(x, y), (x, y)", or "none".
std::string to_string(std::span<const Point<Rational>> points);

/// ["x","y"], and a list of those.
std::string to_json(const Point<Rational>& point);
std::string to_json(std::span<const Point<Rational>> points);

}  // namespace ectors
