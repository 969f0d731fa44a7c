#include "math/curve/formula_text.hpp"

#include <cstddef>
#include <map>
#include <tuple>

namespace ectors::math {
namespace {

/// The powers of the irreducible factors, simplest first. Divides `constant` into their product.
std::vector<std::string> factors_text(const Multivariate& f, const std::vector<std::string>& names,
                                      Rational& constant) {
  constant = f.leading();
  std::map<std::tuple<Word, Word, std::string>, int> powers;
  for (const Multivariate& factor : f.factors()) {
    const Multivariate primitive = factor.primitive_part();
    constant = constant / primitive.leading();
    ++powers[{factor.degree(), factor.size(), to_string(primitive, names)}];
  }
  std::vector<std::string> texts;
  for (const auto& [key, exponent] : powers) {
    const auto& [degree, size, text] = key;
    texts.push_back((size > 1 ? "(" + text + ")" : text) +
                    (exponent > 1 ? "^" + std::to_string(exponent) : ""));
  }
  return texts;
}

std::string product_text(const Integer& constant, const std::vector<std::string>& factors) {
  std::string product;
  for (const std::string& factor : factors)
    product.append(product.empty() ? "" : "*").append(factor);
  std::string text;
  append_product(text, to_string(constant), product);
  return text;
}

}  // namespace

void append_product(std::string& sum, const std::string& factor, const std::string& monomial) {
  const bool is_unit = factor == "1" || factor == "-1";
  const std::string term =
      monomial.empty() ? factor
                       : (is_unit ? factor.substr(0, factor.size() - 1) : factor + "*") + monomial;
  const bool negative = term.starts_with('-');
  if (sum.empty()) {
    sum = term;
  } else {
    sum.append(negative ? " - " : " + ").append(term, negative ? 1 : 0);
  }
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
    append_product(sum, to_string(coefficient), monomial);
  }
  return sum.empty() ? "0" : sum;
}

std::string to_string(const RationalFunction& f, const std::vector<std::string>& names) {
  const Rational scale = lcm(f.numerator().denominator(), f.denominator().denominator());
  std::string above = to_string(scale * f.numerator(), names);
  const std::string below = to_string(scale * f.denominator(), names);
  if (below == "1") return above;
  return (f.numerator().size() > 1 ? "(" + above + ")" : above) + "/" +
         (below.find_first_of(" *") != std::string::npos ? "(" + below + ")" : below);
}

std::string factored_text(const RationalFunction& f, const std::vector<std::string>& names) {
  if (f == 0) return "0";
  Rational upper;
  Rational lower;
  const std::vector<std::string> above = factors_text(f.numerator(), names, upper);
  const std::vector<std::string> below = factors_text(f.denominator(), names, lower);
  const Rational constant = upper / lower;
  const std::size_t divisors = below.size() + (constant.is_integer() ? 0 : 1);
  const std::string divisor = product_text(constant.denominator(), below);
  return product_text(constant.numerator(), above) + (divisors == 0   ? ""
                                                      : divisors == 1 ? "/" + divisor
                                                                      : "/(" + divisor + ")");
}

}  // namespace ectors::math
