#include "math/curve/family_equation.hpp"

namespace ectors::math {
namespace {

void append_signed(std::string& sum, const std::string& term) {
  const bool negative = term.starts_with('-');
  if (sum.empty()) {
    sum = term;
  } else {
    sum.append(negative ? " - " : " + ").append(term, negative ? 1 : 0);
  }
}

std::string product_of(const std::string& factor, const std::string& monomial) {
  if (monomial.empty()) return factor;
  if (factor == "1") return monomial;
  return factor == "-1" ? "-" + monomial : factor + "*" + monomial;
}

}  // namespace

RationalCurve FamilyEquation::at(const std::vector<Rational>& values) const {
  const Rational divisor = square.at(values);
  if (divisor == 0 || leading.at(values) == 0) refuse_singular_curve();
  const auto value = [&](const Multivariate& f) {
    Rational quotient = f.at(values) / divisor;
    if (exceeds_digit_limit(quotient)) refuse_too_many_digits();
    return quotient;
  };
  const auto& [a1, a2, a3, a4, a6] = coefficients;
  return RationalCurve({value(a1), value(a2), value(a3), value(a4), value(a6)}, value(leading));
}

std::string to_string(const Multivariate& f, const std::vector<std::string>& names) {
  std::string sum;
  for (const auto& [coefficient, exponents] : f.terms()) {
    std::string monomial;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (exponents[i] == 0) continue;
      monomial.append(monomial.empty() ? "" : "*").append(names[i]);
      if (exponents[i] > 1) monomial += "^" + std::to_string(exponents[i]);
    }
    append_signed(sum, product_of(to_string(coefficient), monomial));
  }
  return sum.empty() ? "0" : sum;
}

std::string to_string(const FamilyEquation& curve) {
  using Side = std::initializer_list<std::pair<const Multivariate&, std::string>>;
  const auto written = [&](Side side) {
    std::string sum;
    for (const auto& [factor, monomial] : side) {
      if (factor.size() == 0) continue;
      const std::string text = to_string(factor, curve.parameters);
      const bool enclosed = factor.size() > 1 && !monomial.empty();
      append_signed(sum, product_of(enclosed ? "(" + text + ")" : text, monomial));
    }
    return sum;
  };
  const auto& [a1, a2, a3, a4, a6] = curve.coefficients;
  return written({{curve.square, "y^2"}, {a1, "x*y"}, {a3, "y"}}) + " = " +
         written({{curve.leading, "x^3"}, {a2, "x^2"}, {a4, "x"}, {a6, ""}});
}

}  // namespace ectors::math
