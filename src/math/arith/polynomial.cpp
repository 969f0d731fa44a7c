#include "math/arith/polynomial.hpp"

namespace ectors::math {

Polynomial Polynomial::with_coefficients(std::initializer_list<Integer> coefficients) {
  Polynomial f;
  Word i = 0;
  for (const Integer& coefficient : coefficients) f.set(i++, coefficient);
  return f;
}

Polynomial Polynomial::substituted(const Integer& start, const Integer& step) const {
  Polynomial f = from(fmpz_poly_taylor_shift_horner, get(), start.get());
  if (step == 1) return f;
  Integer power = 1;
  for (Word i = 1; i <= degree(); ++i) f.set(i, f.coefficient(i) * (power *= step));
  return f;
}

Polynomial Polynomial::homogenized(const Integer& s, Word degree, Word weight) const {
  Polynomial f;
  for (Word i = this->degree(); i >= 0; --i) f.set(i, coefficient(i) * pow(s, degree - weight * i));
  return f;
}

}  // namespace ectors::math
