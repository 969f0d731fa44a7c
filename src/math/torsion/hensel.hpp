// Newton-Hensel lifting of a simple root of a polynomial, with doubling precision.
#pragma once

#include "math/torsion/division_polynomial.hpp"

namespace ectors::math {

/// A k with p^k >= 2^bits, at most a few percent above the least.
inline Word precision_for(Word p, Word bits) {
  Word k = 1;
  Word power = p;
  for (; bit_length(power) <= bits; ++k, power *= p) {
    // p^k >= 2^(bit_length - 1), and the rest is in proportion.
    if (bit_length(power) + bit_length(p) > 62) return ceil_div(bits * k, bit_length(power) - 1);
  }
  return k;
}

template <class Int>
struct LiftedRoot {
  Int x;
  Int modulus;
  /// 1 / f'(x), to half the precision of x.
  Int inverse_slope;
};

/// Lifts `root`, a simple root of f modulo p, to the modulus p^precision. The polynomial is a
/// DivisionPolynomial, or has the same members.
template <class Int, template <class> class Evaluated, class Observer>
LiftedRoot<Int> lift_root(const Evaluated<Int>& polynomial, Word root, Word p, Word precision,
                          Observer& observer) {
  Int modulus = pow(Int(p), precision);
  const auto f = polynomial.shortened(modulus);
  if (precision == 1) {
    observer.lifted(root, p, precision);
    return {root, p, inverse_mod(static_cast<Word>(f.derivative(root, modulus)), p)};
  }
  auto [x, half_modulus, inverse] = lift_root(f, root, p, (precision + 1) / 2, observer);
  using Exact = const Product<Int>&;
  if (precision > 2) {
    // Newton's iteration for the reciprocal, so that nothing is inverted past the first step.
    const Int error =
        mod(static_cast<Exact>(f.derivative(x, half_modulus)) * inverse, half_modulus);
    inverse = mod(static_cast<Exact>(inverse) * (2 - error), half_modulus);
  }
  x = mod(x - static_cast<Exact>(f.value(x, modulus)) * inverse, modulus);
  observer.lifted(x, p, precision);
  return {std::move(x), std::move(modulus), std::move(inverse)};
}

}  // namespace ectors::math
