// The members of a family, each at a position: an integer for each integer parameter, and a
// numerator and a denominator for each rational one.
#pragma once

#include <cstddef>
#include <mutex>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "math/arith/compiled_polynomial.hpp"
#include "math/family/generic_torsion.hpp"
#include "math/torsion/subgroup.hpp"

namespace ectors::math {

/// Each member has a monic model [a1,a2,a3,a4,a6] and a short model over Z. Both come from
/// polynomials in the position, so nothing is factored. Thread-safe.
class Family {
 public:
  using Values = std::span<const Word>;

  struct Parameter {
    std::string name;
    bool is_rational;
    /// Its place in a position. A denominator has the next.
    std::size_t axis;
  };

  /// `rational` has the names of the rational parameters.
  Family(FamilyEquation equation, const std::set<std::string>& rational);

  [[nodiscard]] const FamilyEquation& equation() const { return equation_; }
  [[nodiscard]] const std::vector<Parameter>& parameters() const { return parameters_; }

  /// A name for each place in a position: t, or t_num and t_den.
  [[nodiscard]] const std::vector<std::string>& axes() const { return axes_; }
  [[nodiscard]] bool has_rational_parameter() const { return axes_.size() > parameters_.size(); }

  /// It is found on first use.
  [[nodiscard]] const GenericTorsion& generic() const;

  /// Whether each fraction is in lowest terms. Any other position repeats a member, and is passed
  /// over.
  [[nodiscard]] bool is_member(Values values) const;

  /// It is singular if the member is, or lies at a pole.
  [[nodiscard]] ShortCurve<Integer> short_model(Values values) const {
    return {short_a_.numerator_at(values), short_b_.numerator_at(values)};
  }

  /// As polynomials in the position.
  [[nodiscard]] const ShortCurve<Multivariate>& short_forms() const { return short_forms_; }

  /// The points of the generic group on the short model of a nonsingular member.
  template <class Int>
  [[nodiscard]] HalfOfPoints<Int> generic_points_at(const ShortCurve<Int>& curve,
                                                    Values values) const;

  // These two assume that the member does not lie at a pole.

  [[nodiscard]] Weierstrass<Rational> model(Values values) const;

  /// The w of `FromShortModel`.
  [[nodiscard]] Rational scale(Values values) const { return scale_.at(values); }

  /// The monic model in words, where that is easy.
  [[nodiscard]] std::optional<Weierstrass<Word>> word_model(Values values) const;

  /// Calls `work` with the short model of a member, in words if they hold it.
  template <class Work>
  [[nodiscard]] auto on_short_model(Values values, const Work& work) const {
    const ShortCurve<Integer> curve = short_model(values);
    const auto small = narrowed(curve);
    return small ? work(*small) : work(curve);
  }

  /// A torsion point of the short model, on the monic one.
  [[nodiscard]] std::optional<Point<Word>> from_short(const Weierstrass<Word>& model,
                                                      const Point<Word>& point) const;

  /// Whether `word_model` ever gives a model: the coefficients are short polynomials over Z.
  [[nodiscard]] bool has_word_models() const { return has_word_models_; }

  /// Those of a1, a2, a3, a4 and a6.
  [[nodiscard]] const std::vector<CompiledPolynomial>& numerators() const { return numerators_; }

 private:
  /// For each parameter, a power of its denominator.
  using Powers = std::vector<Word>;

  /// f at the parameters of a position, times `weight` of these powers, which must clear its
  /// denominators.
  [[nodiscard]] Multivariate form_of(const Multivariate& f, const Powers& powers,
                                     Word weight) const;

  FamilyEquation equation_;
  std::vector<Parameter> parameters_;
  std::vector<std::string> axes_;
  /// A member's short model is that of the equation, scaled by these.
  Powers scaling_;
  ShortCurve<Multivariate> short_forms_;
  CompiledPolynomial short_a_{0};
  CompiledPolynomial short_b_{0};
  CompiledPolynomial scale_{0};
  std::vector<CompiledPolynomial> numerators_;
  std::vector<CompiledPolynomial> denominators_;
  bool has_word_models_ = true;
  Word word_scale_ = 0;

  mutable std::once_flag generic_is_found_;
  mutable GenericTorsion generic_;
  mutable std::vector<Point<CompiledPolynomial>> generic_points_;
};

}  // namespace ectors::math
