// Arithmetic modulo a prime power, for machine words and FLINT integers alike.
#pragma once

#include <flint/ulong_extras.h>

#include "math/arith/integer.hpp"

namespace ectors::math {

inline Word next_prime(Word n) { return static_cast<Word>(n_nextprime(static_cast<ulong>(n), 1)); }

/// The primes in order, from a sieve.
class Primes {
 public:
  Primes() { n_primes_init(state_); }
  Primes(const Primes&) = delete;
  Primes& operator=(const Primes&) = delete;
  ~Primes() { n_primes_clear(state_); }

  Word next() { return static_cast<Word>(n_primes_next(state_)); }

 private:
  n_primes_t state_;
};

/// Assumes 0 < n < modulus, and that they are coprime.
inline Word inverse_mod(Word n, Word modulus) {
  return static_cast<Word>(n_invmod(static_cast<ulong>(n), static_cast<ulong>(modulus)));
}

/// The Legendre symbol of n in [0, p), for an odd prime p.
inline int legendre(Word n, Word p) { return n == 0 ? 0 : n_jacobi(n, static_cast<ulong>(p)); }

/// The same for any n, and a prime of any size.
inline int legendre(const Integer& n, const Integer& p) {
  return fmpz_jacobi(mod(n, p).get(), p.get());
}

/// That leaves room in a word for sums and small multiples of residues.
inline constexpr Word max_word_modulus_bits = 56;

/// A residue class, of which only products are reduced. The modulus must outlive the value.
template <class Int>
struct Residue {
  Int value;
  const Int* modulus;

  friend Residue operator+(const Residue& m, const Residue& n) {
    return {m.value + n.value, m.modulus};
  }
  friend Residue operator-(const Residue& m, const Residue& n) {
    return {m.value - n.value, m.modulus};
  }
  friend Residue operator*(int small, const Residue& n) { return {small * n.value, n.modulus}; }
  friend Residue operator*(const Residue& m, const Residue& n) {
    using Exact = const Product<Int>&;
    return {mod(static_cast<Exact>(m.value) * n.value, *m.modulus), m.modulus};
  }
};

/// A value with its derivative: a formula evaluated on these differentiates itself.
template <class Ring>
struct Dual {
  Ring value;
  Ring slope;

  friend Dual operator+(const Dual& f, const Dual& g) {
    return {f.value + g.value, f.slope + g.slope};
  }
  friend Dual operator+(const Dual& f, const Ring& constant) {
    return {f.value + constant, f.slope};
  }
  friend Dual operator-(const Dual& f, const Dual& g) {
    return {f.value - g.value, f.slope - g.slope};
  }
  friend Dual operator*(int small, const Dual& f) { return {small * f.value, small * f.slope}; }
  friend Dual operator*(const Dual& f, const Dual& g) {
    if (&f == &g) return {f.value * f.value, 2 * (f.value * f.slope)};
    return {f.value * g.value, f.value * g.slope + f.slope * g.value};
  }
};

}  // namespace ectors::math
