#include "math/curve/family.hpp"

#include <random>

#include "math/arith/modular.hpp"

namespace ectors::math {
namespace {

/// A polynomial whose products are refused before they can take long.
struct Bounded {
  Multivariate f;

  friend Bounded operator+(const Bounded& m, const Bounded& n) { return {m.f + n.f}; }
  friend Bounded operator-(const Bounded& m, const Bounded& n) { return {m.f - n.f}; }
  friend Bounded operator*(int small, const Bounded& n) { return {small * n.f}; }
  friend Bounded operator*(const Bounded& m, const Bounded& n) {
    constexpr Word max_work = 500'000'000;
    const auto bits = [](const Multivariate& g) {
      return g.numerator_bits() + bit_length(g.denominator());
    };
    if (Wide{m.f.size()} * n.f.size() * (64 + bits(m.f) + bits(n.f)) <= max_work) {
      Bounded product{m.f * n.f};
      if (product.f.size() <= max_invariant_terms) return product;
    }
    throw InputError("the equation is past the limit of a sweep: c4 and c6 may have " +
                     std::to_string(max_invariant_terms) +
                     " terms, or fewer if their coefficients are huge");
  }
};

/// 4a^3 + 27b^2 = 0 exactly when (a, b) = (-3k^2, 2k^3), which is much less to multiply out.
bool is_singular(const ShortCurve<Multivariate>& curve) {
  const auto& [a, b] = curve;
  if (a == 0 || b == 0) return a == b;
  const Multivariate k = Rational(-3, 2) * b.divided_by(a);
  return 3 * k.degree() == b.degree() && a == -3 * k * k && 3 * b == -2 * a * k;
}

/// For c y^2 + ... = l x^3 + ..., by multiplying x by cl and y by c^2 l. It is singular if cl = 0.
Weierstrass<Multivariate> monic_model(const FamilyEquation& curve) {
  const auto& [a1, a2, a3, a4, a6] = curve.coefficients;
  const Bounded c{curve.square};
  const Bounded cl = c * Bounded{curve.leading};
  return {a1, (c * Bounded{a2}).f, (cl * Bounded{a3}).f, (c * cl * Bounded{a4}).f,
          (c * cl * cl * Bounded{a6}).f};
}

/// Sets `scale` to a small w that clears the denominators of (-c4 w^4 / 48, -c6 w^6 / 864).
ShortCurve<Multivariate> short_form(const Weierstrass<Multivariate>& monic, Integer& scale) {
  const Weierstrass<Bounded> model{{monic.a1}, {monic.a2}, {monic.a3}, {monic.a4}, {monic.a6}};
  const Multivariate a = Rational(-1, 48) * model.c4().f;
  const Multivariate b = Rational(-1, 864) * model.c6().f;
  scale = 1;
  for (const Multivariate* const f : monic.all()) scale = lcm(scale, f->denominator());
  scale *= 6;
  constexpr Word largest_prime_tried = 100;
  for (Word p = 2; p < largest_prime_tried; p = next_prime(p)) {
    const Word needed = std::max(ceil_div<Word>(valuation(a.denominator(), p), 4),
                                 ceil_div<Word>(valuation(b.denominator(), p), 6));
    scale = floor_div(scale, pow(Integer(p), valuation(scale, p) - needed));
  }
  return {Rational(pow(scale, 4)) * a, Rational(pow(scale, 6)) * b};
}

}  // namespace

Family::Family(const FamilyEquation& curve) : Family(curve, monic_model(curve)) {}

Family::Family(const FamilyEquation& curve, const Weierstrass<Multivariate>& monic)
    : equation_(to_string(curve)),
      parameters_(curve.parameters),
      short_polynomials_(short_form(monic, scale_)),
      short_a_(short_polynomials_.a),
      short_b_(short_polynomials_.b) {
  // Within what any SQLite takes as one expression.
  constexpr Word max_word_terms = 50;
  for (const Multivariate* const f : monic.all()) {
    has_word_models_ &=
        coefficients_.emplace_back(*f).has_word_coefficients() && f->size() <= max_word_terms;
  }
  // One nonsingular member settles nearly every equation, and spares the proof.
  std::mt19937_64 random(1);
  std::vector<Word> values(parameters_.size());
  for (Word& value : values) value = static_cast<Word>(random() >> 1);
  if (is_singular(short_model(values)) && is_singular(short_polynomials_)) {
    throw InputError(
        "the curve is singular for every value of its parameters: its discriminant is 0");
  }
}

Weierstrass<Rational> Family::model(Values values) const {
  const auto& a = coefficients_;
  return {a[0].at(values), a[1].at(values), a[2].at(values), a[3].at(values), a[4].at(values)};
}

Point<Rational> Family::from_short(const Weierstrass<Rational>& model,
                                   const Point<Integer>& point) const {
  const Rational x = Rational(point.x, pow(scale_, 2)) - model.b2() / 12;
  return {x, Rational(point.y, pow(scale_, 3)) - model.linear(x) / 2};
}

std::optional<Weierstrass<Word>> Family::word_model(Values values) const {
  if (!has_word_models_) return std::nullopt;
  std::array<Word, 5> a{};
  for (std::size_t i = 0; i < a.size(); ++i) {
    const auto value = coefficients_[i].word_at(values);
    if (!value) return std::nullopt;
    a[i] = *value;
  }
  return Weierstrass<Word>{a[0], a[1], a[2], a[3], a[4]};
}

std::optional<ShortCurve<Word>> Family::word_short_model(Values values) const {
  const auto a = short_a_.word_at(values);
  const auto b = a ? short_b_.word_at(values) : std::nullopt;
  return b ? std::optional(ShortCurve<Word>{*a, *b}) : std::nullopt;
}

std::optional<Point<Word>> Family::from_short(const Weierstrass<Word>& model,
                                              const Point<Word>& point) const {
  // With integer coefficients w divides 6. So this bound keeps every step within 128 bits.
  if (bit_length(model.a1) > 30) return std::nullopt;
  const auto w = static_cast<Wide>(static_cast<Word>(scale_));
  const Wide b2 = Wide{model.a1} * model.a1 + 4 * Wide{model.a2};
  const auto x = exact_quotient(12 * Wide{point.x} - w * w * b2, 12 * w * w);
  if (!x || !fits_word(*x)) return std::nullopt;
  const auto y =
      exact_quotient(2 * Wide{point.y} - w * w * w * (model.a1 * *x + model.a3), 2 * w * w * w);
  if (!y || !fits_word(*y)) return std::nullopt;
  return Point<Word>{static_cast<Word>(*x), static_cast<Word>(*y)};
}

}  // namespace ectors::math
