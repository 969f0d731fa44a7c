#include "math/quadratic/quadratic_number.hpp"

namespace ectors::math {

std::optional<QuadraticNumber> square_root_in(const Integer& d, const QuadraticNumber& n) {
  if (n.v == 0) {
    if (const auto root = exact_sqrt(n.u)) return *root;
    if (const auto root = exact_sqrt(n.u / d)) return QuadraticNumber(0, *root, d);
    return std::nullopt;
  }
  // If n = (r + sw)^2, then u = r^2 + d s^2, and r^2 - d s^2 is a root of the norm.
  const auto root = exact_sqrt(n.norm());
  if (!root) return std::nullopt;
  for (const Rational& twice_square : {n.u + *root, n.u - *root}) {
    if (const auto r = exact_sqrt(twice_square / 2)) return QuadraticNumber(*r, n.v / (2 * *r), d);
  }
  return std::nullopt;
}

std::string to_string(const QuadraticNumber& n) {
  if (n.v == 0) return to_string(n.u);
  const bool is_negative = n.v < 0;
  const Rational size = is_negative ? -n.v : n.v;
  const std::string multiple = size == 1 ? "w" : to_string(size) + "*w";
  if (n.u == 0) return is_negative ? "-" + multiple : multiple;
  return to_string(n.u) + (is_negative ? " - " : " + ") + multiple;
}

}  // namespace ectors::math
