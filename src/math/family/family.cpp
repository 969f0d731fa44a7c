#include "math/family/family.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace ectors::math {

Family::Family(FamilyEquation equation, const std::set<std::string>& rational)
    : equation_(std::move(equation)) {
  const auto& [a, b] = equation_.short_model();
  for (const std::string& name : equation_.parameters()) {
    const std::size_t i = parameters_.size();
    scaling_.push_back(std::max({ceil_div<Word>(a.degree(i), 4), ceil_div<Word>(b.degree(i), 6),
                                 equation_.scale().degree(i)}));
    parameters_.push_back({name, rational.contains(name), axes_.size()});
    axes_.push_back(rational.contains(name) ? name + "_num" : name);
    if (rational.contains(name)) axes_.push_back(name + "_den");
  }
  short_forms_ = {form_of(a, scaling_, 4), form_of(b, scaling_, 6)};
  short_a_ = CompiledPolynomial(short_forms_.a);
  short_b_ = CompiledPolynomial(short_forms_.b);
  const Multivariate scale = form_of(equation_.scale(), scaling_, 1);
  scale_ = CompiledPolynomial(scale);

  // Within what any SQLite takes as one expression.
  constexpr Word max_word_terms = 50;
  for (const RationalFunction* const f : equation_.model().all()) {
    Powers degrees;
    for (std::size_t i = 0; i < parameters_.size(); ++i)
      degrees.push_back(std::max(f->numerator().degree(i), f->denominator().degree(i)));
    const Multivariate denominator = form_of(f->denominator(), degrees, 1);
    denominators_.emplace_back(denominator);
    has_word_models_ &=
        numerators_.emplace_back(form_of(f->numerator(), degrees, 1)).has_word_coefficients() &&
        f->numerator().size() <= max_word_terms && denominator == 1 && scale.is_constant();
  }
  if (has_word_models_) word_scale_ = static_cast<Word>(scale.leading().numerator());
}

Multivariate Family::form_of(const Multivariate& f, const Powers& powers, Word weight) const {
  std::vector<Multivariate::Term> terms = f.terms();
  for (auto& term : terms) {
    const Multivariate::Exponents exponents = std::exchange(term.exponents, {});
    for (std::size_t i = 0; i < parameters_.size(); ++i) {
      term.exponents[parameters_[i].axis] = exponents[i];
      if (parameters_[i].is_rational)
        term.exponents[parameters_[i].axis + 1] = weight * powers[i] - exponents[i];
    }
  }
  return Multivariate(terms);
}

const GenericTorsion& Family::generic() const {
  std::call_once(generic_is_found_, [&] {
    generic_ = generic_torsion(equation_);
    // Since x^3 + ax + b = y^2 for a point of finite order, their degrees are within these weights.
    for (const auto& [x, y] : generic_.generators) {
      generic_points_.push_back({CompiledPolynomial(form_of(x, scaling_, 2)),
                                 CompiledPolynomial(form_of(y, scaling_, 3))});
    }
  });
  return generic_;
}

template <class Int>
HalfOfPoints<Int> Family::generic_points_at(const ShortCurve<Int>& curve, Values values) const {
  const Group group = generic().group;
  if (group == Group::trivial) return {};
  const auto point = [&](const Point<CompiledPolynomial>& forms) {
    return Point<Int>{static_cast<Int>(forms.x.numerator_at(values)),
                      static_cast<Int>(forms.y.numerator_at(values))};
  };
  const Point<Int> first = point(generic_points_.front());
  return is_cyclic(group) ? span_of<Int>(curve, first, exponent(group), nullptr)
                          : span_of(curve, point(generic_points_.back()), exponent(group), &first);
}

template HalfOfPoints<Word> Family::generic_points_at(const ShortCurve<Word>&, Values) const;
template HalfOfPoints<Integer> Family::generic_points_at(const ShortCurve<Integer>&, Values) const;

bool Family::is_member(Values values) const {
  return std::ranges::all_of(parameters_, [&](const Parameter& parameter) {
    return !parameter.is_rational ||
           std::gcd(magnitude(values[parameter.axis]), magnitude(values[parameter.axis + 1])) == 1;
  });
}

Weierstrass<Rational> Family::model(Values values) const {
  const auto a = [&](std::size_t i) {
    if (numerators_[i].terms().empty()) return Rational();
    return Rational(numerators_[i].numerator_at(values) * denominators_[i].denominator(),
                    denominators_[i].numerator_at(values) * numerators_[i].denominator());
  };
  return {a(0), a(1), a(2), a(3), a(4)};
}

std::optional<Weierstrass<Word>> Family::word_model(Values values) const {
  if (!has_word_models_) return std::nullopt;
  std::array<Word, 5> a{};
  for (std::size_t i = 0; i < a.size(); ++i) {
    const auto value = numerators_[i].word_at(values);
    if (!value) return std::nullopt;
    a[i] = *value;
  }
  return Weierstrass<Word>{a[0], a[1], a[2], a[3], a[4]};
}

std::optional<Point<Word>> Family::from_short(const Weierstrass<Word>& model,
                                              const Point<Word>& point) const {
  // With integer coefficients w divides 6. So this bound keeps every step within 128 bits.
  if (bit_length(model.a1) > 30) return std::nullopt;
  const Wide w = word_scale_;
  const Wide b2 = Wide{model.a1} * model.a1 + 4 * Wide{model.a2};
  const auto x = exact_quotient(12 * Wide{point.x} - w * w * b2, 12 * w * w);
  if (!x || !fits_word(*x)) return std::nullopt;
  const auto y =
      exact_quotient(2 * Wide{point.y} - w * w * w * (model.a1 * *x + model.a3), 2 * w * w * w);
  if (!y || !fits_word(*y)) return std::nullopt;
  return Point<Word>{static_cast<Word>(*x), static_cast<Word>(*y)};
}

}  // namespace ectors::math
