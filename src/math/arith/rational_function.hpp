// A quotient of polynomials over Q, in lowest terms.
#pragma once

#include <utility>
#include <vector>

#include "math/arith/multivariate.hpp"

namespace ectors::math {

class RationalFunction {
 public:
  RationalFunction() = default;
  RationalFunction(Multivariate polynomial) : numerator_(std::move(polynomial)) {}
  RationalFunction(const Rational& constant) : numerator_(constant) {}
  RationalFunction(int constant) : numerator_(constant) {}

  /// Assumes that the denominator is not 0.
  RationalFunction(const Multivariate& numerator, const Multivariate& denominator);

  [[nodiscard]] const Multivariate& numerator() const { return numerator_; }
  /// Its first coefficient is 1.
  [[nodiscard]] const Multivariate& denominator() const { return denominator_; }
  [[nodiscard]] bool is_polynomial() const { return denominator_.is_constant(); }

  /// Assumes that the denominator does not vanish there.
  [[nodiscard]] Rational at(const std::vector<Rational>& values) const {
    return numerator_.at(values) / denominator_.at(values);
  }

  RationalFunction operator-() const { return -1 * *this; }

  friend RationalFunction operator+(const RationalFunction& f, const RationalFunction& g) {
    if (f.denominator_ == g.denominator_) return {f.numerator_ + g.numerator_, f.denominator_};
    return {f.numerator_ * g.denominator_ + g.numerator_ * f.denominator_,
            f.denominator_ * g.denominator_};
  }
  friend RationalFunction operator-(const RationalFunction& f, const RationalFunction& g) {
    return f + -g;
  }
  friend RationalFunction operator*(const RationalFunction& f, const RationalFunction& g) {
    return {f.numerator_ * g.numerator_, f.denominator_ * g.denominator_};
  }
  /// Assumes that g is not 0.
  friend RationalFunction operator/(const RationalFunction& f, const RationalFunction& g) {
    return {f.numerator_ * g.denominator_, f.denominator_ * g.numerator_};
  }
  friend bool operator==(const RationalFunction&, const RationalFunction&) = default;

 private:
  Multivariate numerator_;
  Multivariate denominator_ = 1;
};

}  // namespace ectors::math
