// Polynomials whose products are refused before they can take long.
#pragma once

#include <string>

#include "ectors/error.hpp"
#include "math/arith/multivariate.hpp"

namespace ectors::math {

/// The most terms of any polynomial that is derived from a family, such as its c4 or c6.
inline constexpr Word max_invariant_terms = 5000;

struct TooManyTerms : InputError {
  TooManyTerms()
      : InputError("the equation is past the limit of a family: c4 and c6 may have " +
                   std::to_string(max_invariant_terms) +
                   " terms, or fewer if their coefficients are huge") {}
};

struct Bounded {
  Multivariate f;

  friend Bounded operator+(const Bounded& m, const Bounded& n) { return {m.f + n.f}; }
  friend Bounded operator-(const Bounded& m, const Bounded& n) { return {m.f - n.f}; }
  friend Bounded operator*(int small, const Bounded& n) { return {small * n.f}; }

  /// Throws TooManyTerms.
  friend Bounded operator*(const Bounded& m, const Bounded& n) {
    constexpr Word max_work = 500'000'000;
    const auto bits = [](const Multivariate& g) {
      return g.numerator_bits() + bit_length(g.denominator());
    };
    if (Wide{m.f.size()} * n.f.size() * (64 + bits(m.f) + bits(n.f)) > max_work)
      throw TooManyTerms();
    Bounded product{m.f * n.f};
    if (product.f.size() > max_invariant_terms) throw TooManyTerms();
    return product;
  }

  friend Bounded pow(const Bounded& base, Word exponent) {
    return exponent == 0 ? Bounded{1} : base * pow(base, exponent - 1);
  }
};

}  // namespace ectors::math
