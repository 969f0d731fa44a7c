// The members of a curve with parameters, at integer values of them.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "math/arith/compiled_polynomial.hpp"
#include "math/curve/family_equation.hpp"

namespace ectors::math {

/// The most terms that c4 or c6 may have, as polynomials in the parameters.
inline constexpr Word max_invariant_terms = 5000;

/// Each member has a monic model [a1,a2,a3,a4,a6], which is the equation itself if that is monic,
/// and a short model over Z. Both are polynomial in the parameters, so nothing is factored.
class Family {
 public:
  using Values = std::span<const Word>;

  /// Throws InputError if every member is singular, or if the polynomials grow too large.
  explicit Family(const FamilyEquation& curve);

  /// The same text for every spelling of the equation.
  [[nodiscard]] const std::string& equation() const { return equation_; }
  [[nodiscard]] const std::vector<std::string>& parameters() const { return parameters_; }
  /// a1, a2, a3, a4 and a6.
  [[nodiscard]] const std::vector<CompiledPolynomial>& coefficients() const {
    return coefficients_;
  }
  [[nodiscard]] const ShortCurve<Multivariate>& short_polynomials() const {
    return short_polynomials_;
  }

  [[nodiscard]] Weierstrass<Rational> model(Values values) const;
  [[nodiscard]] ShortCurve<Integer> short_model(Values values) const {
    return {short_a_.numerator_at(values), short_b_.numerator_at(values)};
  }
  /// A point of the short model, on the monic one.
  [[nodiscard]] Point<Rational> from_short(const Weierstrass<Rational>& model,
                                           const Point<Integer>& point) const;

  // The same in words, where that is easy. Otherwise they give nothing.
  [[nodiscard]] std::optional<Weierstrass<Word>> word_model(Values values) const;
  [[nodiscard]] std::optional<ShortCurve<Word>> word_short_model(Values values) const;
  /// Assumes a torsion point.
  [[nodiscard]] std::optional<Point<Word>> from_short(const Weierstrass<Word>& model,
                                                      const Point<Word>& point) const;

  /// Whether `word_model` ever gives a model: the coefficients are short polynomials over Z.
  [[nodiscard]] bool has_word_models() const { return has_word_models_; }

 private:
  Family(const FamilyEquation& curve, const Weierstrass<Multivariate>& monic);

  std::string equation_;
  std::vector<std::string> parameters_;
  std::vector<CompiledPolynomial> coefficients_;
  bool has_word_models_ = true;
  /// The short model has X = w^2 (x + b2/12) and Y = w^3 (y + (a1 x + a3)/2), for this w.
  Integer scale_;
  ShortCurve<Multivariate> short_polynomials_;
  CompiledPolynomial short_a_;
  CompiledPolynomial short_b_;
};

}  // namespace ectors::math
