#include "math/family/family_equation.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <utility>

#include "math/arith/modular.hpp"
#include "math/curve/formula_text.hpp"
#include "math/family/bounded.hpp"
#include "math/family/jacobian.hpp"

namespace ectors::math {
namespace {

constexpr Monomial y_squared{0, 2};
constexpr Monomial x_cubed{3, 0};

std::map<Monomial, Multivariate> by_monomial(const Multivariate& f) {
  std::map<Monomial, std::vector<Multivariate::Term>> sorted;
  for (auto& term : f.terms()) {
    const auto take = [&](std::size_t i) {
      return static_cast<int>(std::exchange(term.exponents[i], 0));
    };
    const Monomial monomial{take(x_variable), take(y_variable)};
    sorted[monomial].push_back(term);
  }
  std::map<Monomial, Multivariate> terms;
  for (const auto& [monomial, part] : sorted) terms.emplace(monomial, part);
  return terms;
}

RationalFunction product(const RationalFunction& f, const RationalFunction& g) {
  return {(Bounded{f.numerator()} * Bounded{g.numerator()}).f,
          (Bounded{f.denominator()} * Bounded{g.denominator()}).f};
}

/// 4a^3 + 27b^2 = 0 exactly when (a, b) = (-3k^2, 2k^3), which is much less to multiply out.
bool is_singular(const ShortCurve<Multivariate>& curve) {
  const auto& [a, b] = curve;
  if (a == 0 || b == 0) return a == b;
  if (!b.is_multiple_of(a)) return false;
  const Multivariate k = Rational(-3, 2) * b.divided_by(a);
  return 3 * k.degree() == b.degree() && a == -3 * k * k;
}

/// Whether it is found, at little cost, that the curve is singular wherever g is 0.
bool is_singular_along(const ShortCurve<Multivariate>& curve, const Multivariate& g) {
  try {
    return (4 * pow(Bounded{curve.a}, 3) + 27 * pow(Bounded{curve.b}, 2)).f.is_multiple_of(g);
  } catch (const TooManyTerms&) {
    return false;
  }
}

/// The model with x and y multiplied by u^2 and u^3. Assumes that this clears its denominators.
Weierstrass<Bounded> scaled_up(const Weierstrass<RationalFunction>& model, const Multivariate& u) {
  const auto scaled = [&](const RationalFunction& a, Word weight) {
    return a == 0 ? Bounded{}
                  : Bounded{a.numerator()} *
                        Bounded{pow(Bounded{u}, weight).f.divided_by(a.denominator())};
  };
  return {scaled(model.a1, 1), scaled(model.a2, 2), scaled(model.a3, 3), scaled(model.a4, 4),
          scaled(model.a6, 6)};
}

/// The least polynomial u for which each u^i a_i is one.
Multivariate clearing_polynomial(const Weierstrass<RationalFunction>& model,
                                 const std::vector<Multivariate>& pole_factors) {
  constexpr std::array weights{1, 2, 3, 4, 6};
  Multivariate u = 1;
  for (const Multivariate& g : pole_factors) {
    Word needed = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
      while (model.all()[i]->denominator().is_multiple_of(pow(g, weights[i] * needed + 1)))
        ++needed;
    }
    u = u * pow(g, needed);
  }
  return u;
}

/// A small w, of which `multiple` is one, that clears the denominators of (a w^4, b w^6).
Integer clearing_integer(const ShortCurve<Multivariate>& curve, Integer multiple) {
  constexpr Word largest_prime_tried = 100;
  for (Word p = 2; p < largest_prime_tried; p = next_prime(p)) {
    const Word needed = std::max(ceil_div<Word>(valuation(curve.a.denominator(), p), 4),
                                 ceil_div<Word>(valuation(curve.b.denominator(), p), 6));
    multiple = floor_div(multiple, pow(Integer(p), valuation(multiple, p) - needed));
  }
  return multiple;
}

/// The formulas for a Jacobian bring in powers of 2 and 3 that it does not need.
ShortCurve<Multivariate> without_spare_powers(ShortCurve<Multivariate> curve) {
  for (const Word p : {2, 3}) {
    const auto smaller = [&] {
      return ShortCurve<Multivariate>{Rational(1, pow(p, 4)) * curve.a,
                                      Rational(1, pow(p, 6)) * curve.b};
    };
    while (!is_singular(curve) && smaller().a.denominator() * smaller().b.denominator() == 1)
      curve = smaller();
  }
  return curve;
}

/// "x^2*y", with the suffix after each letter.
std::string written(Monomial monomial, const std::string& suffix) {
  std::string text;
  for (const char c : to_string(monomial)) {
    if (c == 'y' && !text.empty()) text += '*';
    text += c;
    if (c == 'x' || c == 'y') text += suffix;
  }
  return text;
}

}  // namespace

std::string weierstrass_flaw(const std::vector<Monomial>& monomials) {
  for (const Monomial monomial : monomials) {
    if (monomial.degree() > 3) return "its degree is above 3";
  }
  for (const Monomial monomial : monomials) {
    if (monomial.degree() == 3 && monomial.y_degree > 0)
      return "it has a term in " + to_string(monomial);
  }
  for (const Monomial monomial : {y_squared, x_cubed}) {
    if (std::ranges::count(monomials, monomial) == 0)
      return "it has no term in " + to_string(monomial);
  }
  return "";
}

bool has_genus_one(const Multivariate& f) {
  const auto found = jacobian(f);
  return found.index() == 0 && !is_singular(std::get<0>(found));
}

FamilyEquation::FamilyEquation(const RationalFunction& f, std::vector<std::string> parameters)
    : parameters_(std::move(parameters)), terms_(by_monomial(f.numerator())) {
  std::vector<Monomial> monomials;
  for (const auto& [monomial, factor] : terms_) monomials.push_back(monomial);
  is_jacobian_ = !weierstrass_flaw(monomials).empty();

  // A constant factor does not change the equation.
  Rational first = (is_jacobian_ ? f.numerator() : terms_[y_squared]).leading();
  if (is_jacobian_) {
    first = first / f.numerator().primitive_part().leading();
    const Monomial highest = std::ranges::max(
        monomials, {}, [](Monomial m) { return std::pair(m.degree(), m.x_degree); });
    if (terms_[highest].leading() / first < 0) first = -first;
  }
  f_ = f / first;
  terms_ = by_monomial(f_.numerator());
  if (is_jacobian_) {
    const auto found = jacobian(f_.numerator());
    if (const auto* const flaw = std::get_if<std::string>(&found)) throw InputError(*flaw);
    const auto [a, b] = without_spare_powers(std::get<0>(found));
    model_ = {0, 0, 0, a, b};
  } else {
    const RationalFunction c = coefficient(y_squared);
    const RationalFunction cl = product(c, -coefficient(x_cubed));
    const RationalFunction ccl = product(c, cl);
    model_ = {coefficient({1, 1}), product(c, -coefficient({2, 0})),
              product(cl, coefficient({0, 1})), product(ccl, -coefficient({1, 0})),
              product(product(ccl, cl), -coefficient({0, 0}))};
  }
  find_short_model();
}

RationalFunction FamilyEquation::coefficient(Monomial monomial) const {
  const auto term = terms_.find(monomial);
  return term == terms_.end() ? 0 : RationalFunction(term->second, poles());
}

void FamilyEquation::find_short_model() {
  std::vector<Multivariate> pole_factors;
  for (const Multivariate& factor : poles().factors()) {
    if (std::ranges::count(pole_factors, factor.primitive_part()) == 0)
      pole_factors.push_back(factor.primitive_part());
  }
  scale_ = clearing_polynomial(model_, pole_factors);
  const Weierstrass<Bounded> cleared = scaled_up(model_, scale_);
  short_model_ = {Rational(-1, 48) * cleared.c4().f, Rational(-1, 864) * cleared.c6().f};
  if (is_singular(short_model_)) {
    throw InputError(
        "the curve is singular for every value of its parameters: its discriminant is 0, and its "
        "genus is not 1");
  }
  const auto scale_by = [&](const Multivariate& u) {
    short_model_ = {(pow(Bounded{u}, 4) * Bounded{short_model_.a}).f,
                    (pow(Bounded{u}, 6) * Bounded{short_model_.b}).f};
    scale_ = scale_ * u;
  };
  Integer multiple = 1;
  for (const Bounded* const a : cleared.all()) multiple = lcm(multiple, a->f.denominator());
  const Rational w = clearing_integer(short_model_, 6 * multiple);
  short_model_ = {pow(w, 4) * short_model_.a, pow(w, 6) * short_model_.b};
  scale_ = w * scale_;
  for (const Multivariate& g : pole_factors) {
    if (!is_singular_along(short_model_, g)) scale_by(g);
  }
}

GivenCurve FamilyEquation::at(const std::vector<Rational>& values) const {
  if (poles().at(values) == 0) throw SingularCurve("a denominator of the equation is 0 there");
  const auto value = [&](Monomial monomial) {
    return terms_.contains(monomial) ? terms_.at(monomial).at(values) : 0;
  };
  if (is_jacobian_) {
    Multivariate f;
    for (const auto& [monomial, factor] : terms_) {
      f = f + value(monomial) * pow(Multivariate::variable(0), monomial.x_degree) *
                  pow(Multivariate::variable(1), monomial.y_degree);
    }
    return {GenusOneCurve(f, {"x", "y"}), std::nullopt};
  }
  const Rational divisor = value(y_squared);
  if (divisor == 0 || value(x_cubed) == 0) refuse_singular_curve();
  const auto scaled = [&](Monomial monomial) {
    Rational quotient = value(monomial) / divisor;
    if (exceeds_digit_limit(quotient)) refuse_too_many_digits();
    return quotient;
  };
  return RationalCurve(
      {scaled({1, 1}), -scaled({2, 0}), scaled({0, 1}), -scaled({1, 0}), -scaled({0, 0})},
      -scaled(x_cubed));
}

std::string FamilyEquation::text() const {
  std::vector<Monomial> monomials;
  for (const auto& [monomial, factor] : terms_) monomials.push_back(monomial);
  const auto place = [&](Monomial m) {
    return is_jacobian_ ? std::pair(m.degree(), m.x_degree) : std::pair(m.y_degree, m.x_degree);
  };
  std::ranges::sort(monomials, std::greater{}, place);

  // In v^2 = u^3 + y a parameter has the name of a coordinate, which then becomes y0.
  std::string suffix;
  const auto is_taken = [&](const std::string& parameter) {
    return std::string_view("xyXY").find(parameter[0]) != std::string_view::npos &&
           parameter.substr(1) == suffix;
  };
  while (std::ranges::any_of(parameters_, is_taken)) suffix += '0';

  // The terms without y go to the right of a Weierstrass cubic.
  std::array<std::string, 2> sides;
  for (const Monomial monomial : monomials) {
    const bool is_right = !is_jacobian_ && monomial.y_degree == 0;
    const RationalFunction factor = is_right ? -coefficient(monomial) : coefficient(monomial);
    const std::string text = factor.is_polynomial() ? to_string(factor.numerator(), parameters_)
                                                    : to_string(factor, parameters_);
    const std::string letters = written(monomial, suffix);
    const bool is_enclosed =
        !letters.empty() && (factor.numerator().size() > 1 || !factor.is_polynomial());
    append_product(sides.at(is_right ? 1 : 0), is_enclosed ? "(" + text + ")" : text, letters);
  }
  return sides[0] + " = " + (sides[1].empty() ? "0" : sides[1]);
}

}  // namespace ectors::math
