// A polynomial in several variables, laid out for many evaluations at integer points.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "math/arith/multivariate.hpp"

namespace ectors::math {

class CompiledPolynomial {
 public:
  struct Term {
    Integer numerator;
    /// Each variable, as often as its exponent says.
    std::vector<std::size_t> factors;
  };

  explicit CompiledPolynomial(const Multivariate& f);

  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  /// Whether the coefficients are integers that fit in words.
  [[nodiscard]] bool has_word_coefficients() const { return words_.size() == terms_.size(); }

  /// The value, if it has word coefficients and no step overflows. The terms are multiplied out and
  /// added from left to right, so SQL that does the same is exact too.
  [[nodiscard]] std::optional<Word> word_at(std::span<const Word> point) const {
    if (!has_word_coefficients()) return std::nullopt;
    bool overflow = false;
    Word sum = 0;
    for (std::size_t i = 0; i < words_.size() && !overflow; ++i) {
      Word product = words_[i];
      for (const std::size_t variable : terms_[i].factors)
        overflow |= __builtin_mul_overflow(product, point[variable], &product);
      overflow |= __builtin_add_overflow(sum, product, &sum);
    }
    return overflow ? std::nullopt : std::optional(sum);
  }

  [[nodiscard]] const Integer& denominator() const { return denominator_; }

  /// The value times the common denominator of the coefficients.
  [[nodiscard]] Integer numerator_at(std::span<const Word> point) const;
  [[nodiscard]] Rational at(std::span<const Word> point) const {
    return {numerator_at(point), denominator_};
  }

 private:
  std::vector<Term> terms_;
  std::vector<Word> words_;
  Integer denominator_;
  // These bound its values: the total degree, the number of variables up to the last that occurs,
  // and the size of the sum of all the coefficients' sizes.
  Word degree_;
  std::size_t variables_ = 0;
  Word coefficient_bits_;
};

}  // namespace ectors::math
