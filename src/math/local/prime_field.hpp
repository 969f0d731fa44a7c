// F_p for a prime below 2^62, as a field for `Weierstrass`.
#pragma once

#include <flint/nmod.h>
#include <flint/ulong_extras.h>

#include <optional>
#include <random>

#include "math/arith/word.hpp"

namespace ectors::math {

/// Must outlive its elements.
class PrimeField {
 public:
  struct Element {
    ulong value;
    const nmod_t* modulus;

    Element operator-() const { return {nmod_neg(value, *modulus), modulus}; }
    friend Element operator+(Element m, Element n) {
      return {nmod_add(m.value, n.value, *m.modulus), m.modulus};
    }
    friend Element operator-(Element m, Element n) {
      return {nmod_sub(m.value, n.value, *m.modulus), m.modulus};
    }
    friend Element operator*(Element m, Element n) {
      return {nmod_mul(m.value, n.value, *m.modulus), m.modulus};
    }
    friend Element operator*(int small, Element n) {
      return Element{static_cast<ulong>(small) % n.modulus->n, n.modulus} * n;
    }
    friend Element operator/(Element m, Element n) {
      return m * Element{n_invmod(n.value, n.modulus->n), n.modulus};
    }
    friend Element pow(Element base, Word exponent) {
      return {nmod_pow_ui(base.value, exponent, *base.modulus), base.modulus};
    }
    friend bool operator==(Element m, Element n) { return m.value == n.value; }
  };

  explicit PrimeField(Word p) { nmod_init(&modulus_, p); }
  PrimeField(const PrimeField&) = delete;
  PrimeField& operator=(const PrimeField&) = delete;
  ~PrimeField() = default;

  /// Assumes n >= 0.
  [[nodiscard]] Element element(Word n) const { return {n % modulus_.n, &modulus_}; }
  Element random(std::mt19937_64& generator) const { return {generator() % modulus_.n, &modulus_}; }

  /// A y with y^2 + hy = f, if there is one. Assumes that p is odd.
  [[nodiscard]] std::optional<Element> solve_quadratic(Element h, Element f) const {
    const Element discriminant = h * h + 4 * f;
    const Element root{n_sqrtmod(discriminant.value, modulus_.n), &modulus_};
    if (root * root != discriminant) return std::nullopt;
    return (root - h) / element(2);
  }

 private:
  nmod_t modulus_{};
};

}  // namespace ectors::math
