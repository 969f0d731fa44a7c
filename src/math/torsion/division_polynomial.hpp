// The polynomial whose roots are the x of the points of exact order m, evaluated at one x by the
// recurrences and never expanded. Its roots are simple modulo each good prime that is prime to m.
#pragma once

#include <type_traits>

#include "math/arith/modular.hpp"
#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// For m in {3, 4, 5, 7, 8, 9}: psi_m, less its factors psi_d for the proper divisors d of m.
template <class Value, class Coefficient>
Value primitive_division_value(int m, const Value& x, const Coefficient& a, const Coefficient& b) {
  const Value square = x * x;
  const Value tangent = 3 * square + a;
  const Value psi2_squared = 4 * ((square + a) * x + b);
  Value psi3 = 3 * (x * psi2_squared) - tangent * tangent;
  if (m == 3) return psi3;
  const Value psi2_fourth = psi2_squared * psi2_squared;
  Value phi4 = 2 * (tangent * psi3) - psi2_fourth;  // psi_4 / psi_2
  if (m == 4) return phi4;
  const Value psi3_cubed = psi3 * psi3 * psi3;
  const Value psi4_psi2_cubed = phi4 * psi2_fourth;
  Value psi5 = psi4_psi2_cubed - psi3_cubed;
  if (m == 5) return psi5;
  const Value phi4_squared = phi4 * phi4;
  if (m == 7) return psi5 * psi3_cubed - psi4_psi2_cubed * phi4_squared;
  const Value phi6 = psi5 - phi4_squared;  // psi_6 / (psi_2 psi_3)
  if (m == 8) return phi6 * psi3_cubed - psi5 * psi5;
  return phi6 * psi4_psi2_cubed * phi4_squared - psi5 * psi5 * psi5;
}

/// The value and the derivative modulo a prime power, for m = 2 as well.
template <class Int>
struct DivisionPolynomial {
  int m;
  ShortCurve<Int> curve;

  /// An equal polynomial modulo `modulus`, with coefficients no longer than they need be.
  template <class Modulus>
  [[nodiscard]] DivisionPolynomial<Modulus> shortened(const Modulus& modulus) const {
    if constexpr (std::is_same_v<Int, Word>) {
      if (m == 2) return *this;
    }
    return {m, {mod(curve.a, modulus), mod(curve.b, modulus)}};
  }

  [[nodiscard]] Int value(const Int& x, const Int& modulus) const {
    return m == 2 ? mod(curve.cubic(x), modulus) : value_by_recurrences(x, modulus);
  }

  [[nodiscard]] Int derivative(const Int& x, const Int& modulus) const {
    return m == 2 ? mod(3 * Product<Int>(x) * x + curve.a, modulus)
                  : derivative_by_recurrences(x, modulus);
  }

 private:
  [[nodiscard]] Int value_by_recurrences(const Int& x, const Int& modulus) const {
    using R = Residue<Int>;
    const R result =
        primitive_division_value(m, R{x, &modulus}, R{curve.a, &modulus}, R{curve.b, &modulus});
    return mod(result.value, modulus);
  }

  [[nodiscard]] Int derivative_by_recurrences(const Int& x, const Int& modulus) const {
    if constexpr (std::is_same_v<Int, Integer>) {
      // The step that leaves words still has its derivative in them.
      if (bit_length(modulus) <= max_word_modulus_bits) {
        const auto small = static_cast<Word>(modulus);
        return shortened(small).derivative(static_cast<Word>(x), small);
      }
    }
    using R = Residue<Int>;
    const Dual<R> variable{{x, &modulus}, {1, &modulus}};
    const auto result = primitive_division_value(m, variable, R{mod(curve.a, modulus), &modulus},
                                                 R{mod(curve.b, modulus), &modulus});
    return mod(result.slope.value, modulus);
  }
};

}  // namespace ectors::math
