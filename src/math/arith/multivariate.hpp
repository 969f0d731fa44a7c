// A polynomial in a few variables over Q: RAII over FLINT's fmpq_mpoly.
#pragma once

#include <flint/fmpq_mpoly.h>

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "math/arith/rational.hpp"

namespace ectors::math {

class Multivariate {
 public:
  static constexpr std::size_t max_variables = 12;
  using Exponents = std::array<Word, max_variables>;

  struct Term {
    Rational coefficient;
    Exponents exponents{};
  };

  Multivariate() { fmpq_mpoly_init(&value_, ring()); }
  Multivariate(const Rational& constant);
  Multivariate(int constant) : Multivariate(Rational(constant)) {}
  explicit Multivariate(std::span<const Term> terms);
  Multivariate(const Multivariate& other) : Multivariate() {
    fmpq_mpoly_set(&value_, &other.value_, ring());
  }
  Multivariate(Multivariate&& other) noexcept : Multivariate() { std::swap(value_, other.value_); }
  Multivariate& operator=(Multivariate other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Multivariate() { fmpq_mpoly_clear(&value_, ring()); }

  static Multivariate variable(std::size_t i) {
    return from(fmpq_mpoly_gen, static_cast<slong>(i));
  }

  /// The number of terms.
  [[nodiscard]] Word size() const { return fmpq_mpoly_length(&value_, ring()); }
  /// The total degree, or that in one variable; -1 for the zero polynomial.
  [[nodiscard]] Word degree() const;
  [[nodiscard]] Word degree(std::size_t i) const {
    return fmpq_mpoly_degree_si(&value_, static_cast<slong>(i), ring());
  }
  [[nodiscard]] bool is_constant() const { return fmpq_mpoly_is_fmpq(&value_, ring()) != 0; }
  /// The coefficient of the first term, and so the value of a constant.
  [[nodiscard]] Rational leading() const { return size() == 0 ? Rational() : coefficient(0); }
  /// The least common denominator.
  [[nodiscard]] Integer denominator() const { return Integer(fmpq_denref(value_.content)); }
  /// A bound on the bits of any numerator over that denominator.
  [[nodiscard]] Word numerator_bits() const;
  /// By decreasing degree.
  [[nodiscard]] std::vector<Term> terms() const;
  [[nodiscard]] Multivariate derivative(std::size_t i) const {
    return from(fmpq_mpoly_derivative, &value_, static_cast<slong>(i));
  }

  /// As a polynomial in one variable: its coefficients, from the constant one up.
  [[nodiscard]] std::vector<Multivariate> coefficients_in(std::size_t i) const;

  /// The irreducible factors over Q that are not constant, each as often as it divides.
  [[nodiscard]] std::vector<Multivariate> factors() const;
  /// The same up to a constant, with whole coefficients that have no common factor, the first
  /// positive.
  [[nodiscard]] Multivariate primitive_part() const;

  [[nodiscard]] std::optional<Multivariate> square_root() const;
  [[nodiscard]] bool is_multiple_of(const Multivariate& g) const;

  /// Assumes that the quotient is a polynomial.
  [[nodiscard]] Multivariate divided_by(const Multivariate& g) const {
    return from(fmpq_mpoly_div, &value_, &g.value_);
  }
  /// Its first coefficient is 1.
  friend Multivariate gcd(const Multivariate& f, const Multivariate& g) {
    return from(fmpq_mpoly_gcd, &f.value_, &g.value_);
  }

  /// The value in any ring that holds Q. Assumes a value for each variable that occurs.
  template <class Ring>
  [[nodiscard]] Ring at(const std::vector<Ring>& values) const {
    Ring total = 0;
    for (const auto& [factor, exponents] : terms()) {
      Ring term = factor;
      for (std::size_t i = 0; i < values.size(); ++i) {
        if (exponents[i] > 0) term = term * pow(values[i], exponents[i]);
      }
      total = total + term;
    }
    return total;
  }

  Multivariate operator-() const { return from(fmpq_mpoly_neg, &value_); }
  friend Multivariate operator+(const Multivariate& f, const Multivariate& g) {
    return from(fmpq_mpoly_add, &f.value_, &g.value_);
  }
  friend Multivariate operator-(const Multivariate& f, const Multivariate& g) {
    return from(fmpq_mpoly_sub, &f.value_, &g.value_);
  }
  friend Multivariate operator*(const Multivariate& f, const Multivariate& g) {
    return from(fmpq_mpoly_mul, &f.value_, &g.value_);
  }
  friend Multivariate pow(const Multivariate& base, Word exponent) {
    return from(fmpq_mpoly_pow_ui, &base.value_, static_cast<ulong>(exponent));
  }
  friend bool operator==(const Multivariate& f, const Multivariate& g) {
    return fmpq_mpoly_equal(&f.value_, &g.value_, ring()) != 0;
  }

 private:
  static const fmpq_mpoly_ctx_struct* ring();

  template <class Function, class... Arguments>
  static Multivariate from(Function function, Arguments... arguments) {
    Multivariate result;
    function(&result.value_, arguments..., ring());
    return result;
  }

  [[nodiscard]] Rational coefficient(Word i) const;

  fmpq_mpoly_struct value_{};
};

}  // namespace ectors::math
