// How curves and points are written.
#pragma once

#include <span>
#include <string>

#include "math/curve/rational_curve.hpp"

namespace ectors::math {

struct Monomial {
  int x_degree = 0;
  int y_degree = 0;

  [[nodiscard]] int degree() const { return x_degree + y_degree; }
  friend auto operator<=>(const Monomial&, const Monomial&) = default;
};

std::string to_string(Monomial monomial);

/// "y^2 + xy = x^3 - 45x + 81".
std::string equation_of(const RationalCurve& curve);

/// "[a,b]" or "[a1,a2,a3,a4,a6]", or the equation if the cubic is not monic.
std::string to_string(const RationalCurve& curve);

/// "[a,b]".
template <class Int>
std::string to_string(const ShortCurve<Int>& curve) {
  return "[" + to_string(Integer(curve.a)) + "," + to_string(Integer(curve.b)) + "]";
}

/// "[a1,a2,a3,a4,a6]".
template <class Number>
std::string ainvs_text(const Weierstrass<Number>& model) {
  constexpr std::size_t usual_size = 64;
  std::string text;
  text.reserve(usual_size);
  for (const Number* const a : model.all()) {
    text += text.empty() ? '[' : ',';
    append(text, *a);
  }
  text += ']';
  return text;
}

/// "(x, y)".
template <class Number>
std::string to_string(const Point<Number>& point) {
  return "(" + to_string(point.x) + ", " + to_string(point.y) + ")";
}

/// "[[x,y],[x,y]]".
std::string points_text(std::span<const Point<std::string>> points);

}  // namespace ectors::math
