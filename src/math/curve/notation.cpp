#include "math/curve/notation.hpp"

namespace ectors::math {
namespace {

void append_term(std::string& side, const Rational& value, Monomial monomial) {
  if (value == 0) return;
  const bool negative = value.numerator() < 0;
  if (!side.empty()) side += negative ? " - " : " + ";
  if (side.empty() && negative) side += '-';
  const Rational size = negative ? -value : value;
  if (monomial.degree() == 0 || size.is_integer()) {
    if (monomial.degree() == 0 || size != 1) side += to_string(size);
  } else {
    side += "(" + to_string(size) + ")";
  }
  side += to_string(monomial);
}

}  // namespace

std::string to_string(Monomial monomial) {
  const auto power = [](const std::string& variable, int degree) {
    if (degree == 0) return std::string();
    return degree == 1 ? variable : variable + "^" + std::to_string(degree);
  };
  return power("x", monomial.x_degree) + power("y", monomial.y_degree);
}

std::string equation_of(const RationalCurve& curve) {
  const auto& [a1, a2, a3, a4, a6] = curve.coefficients();
  std::string left = "y^2";
  append_term(left, a1, {1, 1});
  append_term(left, a3, {0, 1});
  std::string right;
  append_term(right, curve.leading(), {3, 0});
  append_term(right, a2, {2, 0});
  append_term(right, a4, {1, 0});
  append_term(right, a6, {0, 0});
  return left + " = " + right;
}

std::string to_string(const RationalCurve& curve) {
  if (curve.leading() != 1) return equation_of(curve);
  const auto& [a1, a2, a3, a4, a6] = curve.coefficients();
  std::string text = "[";
  text.reserve(32);
  if (a1 != 0 || a2 != 0 || a3 != 0) {
    for (const Rational* a : {&a1, &a2, &a3}) text.append(to_string(*a)).push_back(',');
  }
  text.append(to_string(a4)).append(",").append(to_string(a6)).push_back(']');
  return text;
}

std::string points_text(std::span<const Point<std::string>> points) {
  std::string text = "[";
  for (const auto& [x, y] : points)
    text.append(text.size() > 1 ? ",[" : "[").append(x).append(",").append(y).append("]");
  return text + "]";
}

}  // namespace ectors::math
