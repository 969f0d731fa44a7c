// Arithmetic on what a user typed. Each limit is checked before the work is done. FLINT's own
// parser would compute 10^10^10 first.
#pragma once

#include <string_view>

#include "base/namespaces.hpp"
#include "ectors/error.hpp"
#include "math/arith/rational_function.hpp"

namespace ectors::input {

/// The greatest degree of a polynomial in x, in y, and in all its other names together.
inline constexpr Word max_degree = 64;

/// Its message is only the reason, to which the evaluator adds the place.
struct ArithmeticError : InputError {
  using InputError::InputError;
};

/// The variables 0 and 1 are x and y. Each function throws ArithmeticError.
class LimitedArithmetic {
 public:
  explicit LimitedArithmetic(bool is_limited) : is_limited_(is_limited) {}

  /// The value of a token. A decimal must be a whole number, since 0.333 may be a fraction that has
  /// lost its digits.
  Rational number(std::string_view text);

  RationalFunction sum(const RationalFunction& f, const RationalFunction& g);
  RationalFunction product(const RationalFunction& f, const RationalFunction& g);
  RationalFunction power(const RationalFunction& base, const RationalFunction& exponent);
  static RationalFunction reciprocal(const RationalFunction& f);

  /// Counts other work towards the limit, in bits.
  void spend(Wide work);

 private:
  Multivariate checked(Multivariate value);
  Multivariate multiplied(const Multivariate& f, const Multivariate& g);
  Multivariate raised(const Multivariate& base, const Integer& exponent);

  bool is_limited_;
  Wide work_ = 0;
};

}  // namespace ectors::input
