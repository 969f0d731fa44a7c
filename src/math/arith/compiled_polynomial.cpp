#include "math/arith/compiled_polynomial.hpp"

namespace ectors::math {

CompiledPolynomial::CompiledPolynomial(const Multivariate& f) : denominator_(f.denominator()) {
  for (const auto& [coefficient, exponents] : f.terms()) {
    Term& term = terms_.emplace_back(Term{(coefficient * denominator_).numerator()});
    for (std::size_t i = 0; i < exponents.size(); ++i)
      term.factors.insert(term.factors.end(), exponents[i], i);
    if (denominator_ == 1 && bit_length(term.numerator) < 64)
      words_.push_back(static_cast<Word>(term.numerator));
  }
}

Integer CompiledPolynomial::numerator_at(std::span<const Word> point) const {
  if (const auto value = word_at(point)) return *value;
  Integer sum;
  Integer product;
  for (const auto& [numerator, factors] : terms_) {
    fmpz_set(product.get(), numerator.get());
    for (const std::size_t variable : factors)
      fmpz_mul_si(product.get(), product.get(), point[variable]);
    sum += product;
  }
  return sum;
}

}  // namespace ectors::math
