// Newton-Hensel lifting of a simple root of a polynomial, with doubling precision.
#pragma once

#include <array>
#include <cstdint>

#include "math/curve/good_primes.hpp"
#include "math/torsion/division_polynomial.hpp"

namespace ectors::math {

/// A k with p^k >= 2^bits, at most a few percent above the least.
constexpr Word computed_precision(Word p, Word bits) {
  Word k = 1;
  Word power = p;
  for (; bit_length(power) <= bits; ++k, power *= p) {
    // p^k >= 2^(bit_length - 1), and the rest is in proportion.
    if (bit_length(power) + bit_length(p) > 62) return ceil_div(bits * k, bit_length(power) - 1);
  }
  return k;
}

/// The same for an odd p, by a table where both are small.
inline Word precision_for(Word p, Word bits) {
  constexpr Word size = 64;
  static constexpr auto table = [] {
    std::array<std::array<std::uint8_t, size>, size / 2> precisions{};
    for (Word odd = 3; odd < size; odd += 2) {
      for (Word n = 0; n < size; ++n) precisions[odd / 2][n] = computed_precision(odd, n);
    }
    return precisions;
  }();
  return p < size && bits < size ? table[p / 2][bits] : computed_precision(p, bits);
}

template <class Int>
struct LiftedRoot {
  Int x;
  Int modulus;
  /// 1 / f'(x), to half the precision of x.
  Int inverse_slope;
};

/// Takes a root to a modulus that divides the square of its own. The polynomial is a
/// DivisionPolynomial, or has the same members.
template <class Int, class Polynomial>
void newton_step(const Polynomial& f, Int modulus, bool is_first, LiftedRoot<Int>& root) {
  using Exact = const Product<Int>&;
  auto& [x, half_modulus, inverse] = root;
  if (!is_first) {
    // Newton's iteration for the reciprocal, so that nothing is inverted past the first step.
    const Int error =
        mod(static_cast<Exact>(f.derivative(x, half_modulus)) * inverse, half_modulus);
    inverse = mod(static_cast<Exact>(inverse) * (2 - error), half_modulus);
  }
  x = mod(x - static_cast<Exact>(f.value(x, modulus)) * inverse, modulus);
  half_modulus = std::move(modulus);
}

/// Lifts `root`, a simple root of f modulo p, to the modulus p^precision, which has at most
/// `max_word_modulus_bits`.
template <template <class> class Polynomial, class Observer>
LiftedRoot<Word> lift_root(const Polynomial<Word>& f, Word root, Word p, Word precision,
                           Observer& observer) {
  LiftedRoot<Word> lifted{root, p,
                          SmallPrimeTables::inverse(f.shortened(p).derivative(root, p), p)};
  observer.lifted(root, p, Word{1});
  // The precisions are the last one, halved and rounded up so many times.
  Word modulus_over_p = 1;
  for (Word halvings = bit_length(precision - 1); halvings-- > 0;) {
    const Word next = ((precision - 1) >> halvings) + 1;
    const Word factor = next % 2 == 0 ? lifted.modulus : modulus_over_p;
    modulus_over_p *= factor;
    newton_step(f.shortened(lifted.modulus * factor), lifted.modulus * factor, next == 2, lifted);
    observer.lifted(lifted.x, p, next);
  }
  return lifted;
}

/// The same at any size. The first steps are taken in words, which are many times faster.
template <template <class> class Polynomial, class Observer>
LiftedRoot<Integer> lift_root(const Polynomial<Integer>& polynomial, Word root, Word p,
                              Word precision, Observer& observer) {
  Integer modulus = pow(Integer(p), precision);
  if (bit_length(modulus) <= max_word_modulus_bits) {
    const auto small =
        lift_root(polynomial.shortened(static_cast<Word>(modulus)), root, p, precision, observer);
    return {small.x, small.modulus, small.inverse_slope};
  }
  const auto f = polynomial.shortened(modulus);
  LiftedRoot<Integer> lifted = lift_root(f, root, p, (precision + 1) / 2, observer);
  newton_step(f, std::move(modulus), false, lifted);
  observer.lifted(lifted.x, p, precision);
  return lifted;
}

}  // namespace ectors::math
