#include "math/arith/compiled_polynomial.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <utility>

namespace ectors::math {
namespace {

/// Passes on the product of some coordinates as a few words, each with so many of them.
template <class Multiply>
void gather(std::span<const std::size_t> factors, std::span<const Word> point, std::size_t per_word,
            const Multiply& multiply) {
  for (std::size_t i = 0; i < factors.size();) {
    Word product = 1;
    for (const std::size_t end = std::min(i + per_word, factors.size()); i < end; ++i)
      product *= point[factors[i]];
    multiply(product);
  }
}

}  // namespace

CompiledPolynomial::CompiledPolynomial(const Multivariate& f)
    : denominator_(f.denominator()), degree_(std::max<Word>(f.degree(), 0)) {
  Integer total;
  for (const auto& [coefficient, exponents] : f.terms()) {
    Term& term = terms_.emplace_back(Term{(coefficient * denominator_).numerator()});
    for (std::size_t i = 0; i < exponents.size(); ++i)
      term.factors.insert(term.factors.end(), exponents[i], i);
    if (denominator_ == 1 && bit_length(term.numerator) < 64)
      words_.push_back(static_cast<Word>(term.numerator));
    if (!term.factors.empty()) variables_ = std::max(variables_, term.factors.back() + 1);
    total += abs(term.numerator);
  }
  coefficient_bits_ = bit_length(total);
}

Integer CompiledPolynomial::numerator_at(std::span<const Word> point) const {
  if (const auto value = word_at(point)) return *value;
  std::uint64_t sizes = 1;
  for (const Word coordinate : point.first(variables_)) sizes |= magnitude(coordinate);
  const Word bits = std::bit_width(sizes);
  const std::size_t per_word = std::max<Word>(63 / bits, 1);
  if (has_word_coefficients() && coefficient_bits_ + degree_ * bits < 128) {
    Wide sum = 0;
    for (std::size_t i = 0; i < terms_.size(); ++i) {
      Wide product = words_[i];
      gather(terms_[i].factors, point, per_word, [&](Word factor) { product *= factor; });
      sum += product;
    }
    return Integer(sum);
  }
  Integer sum;
  Integer product;
  for (const auto& [numerator, factors] : terms_) {
    const Integer* so_far = &numerator;
    // Not fmpz_addmul_si: in FLINT 2.9 it can leave a small sum in a form that compares wrongly.
    gather(factors, point, per_word, [&](Word factor) {
      fmpz_mul_si(product.get(), std::exchange(so_far, &product)->get(), factor);
    });
    sum += *so_far;
  }
  return sum;
}

}  // namespace ectors::math
