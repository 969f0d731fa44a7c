#include "math/arith/compiled_polynomial.hpp"

#include <cstddef>
#include <utility>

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
    // As many factors as a word holds go into the product at once.
    Word gathered = 1;
    for (const std::size_t variable : factors) {
      if (Word more = 0; !__builtin_mul_overflow(gathered, point[variable], &more)) {
        gathered = more;
      } else {
        fmpz_mul_si(product.get(), product.get(), std::exchange(gathered, point[variable]));
      }
    }
    // Not fmpz_addmul_si: in FLINT 2.9 it can leave a small sum in a form that compares wrongly.
    fmpz_mul_si(product.get(), product.get(), gathered);
    sum += product;
  }
  return sum;
}

}  // namespace ectors::math
