// A polynomial in one variable over Z: RAII over FLINT's fmpz_poly.
#pragma once

#include <flint/fmpz_poly.h>

#include <initializer_list>

#include "math/arith/integer.hpp"

namespace ectors::math {

class Polynomial {
 public:
  Polynomial() { fmpz_poly_init(get()); }
  Polynomial(const Integer& constant) : Polynomial() { set(0, constant); }
  Polynomial(int constant) : Polynomial(Integer(constant)) {}
  Polynomial(const Polynomial& other) : Polynomial() { fmpz_poly_set(get(), other.get()); }
  Polynomial(Polynomial&& other) noexcept : Polynomial() { std::swap(value_, other.value_); }
  Polynomial& operator=(Polynomial other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Polynomial() { fmpz_poly_clear(get()); }

  /// Constant term first.
  static Polynomial with_coefficients(std::initializer_list<Integer> coefficients);
  static Polynomial variable() { return with_coefficients({0, 1}); }

  [[nodiscard]] fmpz_poly_struct* get() { return &value_; }
  [[nodiscard]] const fmpz_poly_struct* get() const { return &value_; }

  /// -1 for the zero polynomial.
  [[nodiscard]] Word degree() const { return fmpz_poly_degree(get()); }
  [[nodiscard]] Integer coefficient(Word i) const {
    return Integer::from(fmpz_poly_get_coeff_fmpz, get(), i);
  }
  void set(Word i, const Integer& coefficient) {
    fmpz_poly_set_coeff_fmpz(get(), i, coefficient.get());
  }
  [[nodiscard]] Integer content() const { return Integer::from(fmpz_poly_content, get()); }
  Integer operator()(const Integer& t) const {
    return Integer::from(fmpz_poly_evaluate_horner_fmpz, get(), t.get());
  }

  /// f(start + step * t).
  [[nodiscard]] Polynomial substituted(const Integer& start, const Integer& step = 1) const;
  /// t^degree f(1/t).
  [[nodiscard]] Polynomial reversed(Word degree) const {
    return from(fmpz_poly_reverse, get(), degree + 1);
  }
  /// s^degree f(t / s^weight), as a polynomial in t. Assumes degree >= weight * deg f.
  [[nodiscard]] Polynomial homogenized(const Integer& s, Word degree, Word weight = 1) const;
  /// Assumes that the divisor divides the content.
  [[nodiscard]] Polynomial divided_by(const Integer& divisor) const {
    return from(fmpz_poly_scalar_divexact_fmpz, get(), divisor.get());
  }

  Polynomial operator-() const { return from(fmpz_poly_neg, get()); }
  friend Polynomial operator+(const Polynomial& f, const Polynomial& g) {
    return from(fmpz_poly_add, f.get(), g.get());
  }
  friend Polynomial operator-(const Polynomial& f, const Polynomial& g) {
    return from(fmpz_poly_sub, f.get(), g.get());
  }
  friend Polynomial operator*(const Polynomial& f, const Polynomial& g) {
    return from(fmpz_poly_mul, f.get(), g.get());
  }

 private:
  template <class Function, class... Arguments>
  static Polynomial from(Function function, Arguments... arguments) {
    Polynomial result;
    function(result.get(), arguments...);
    return result;
  }

  fmpz_poly_struct value_{};
};

inline Integer resultant(const Polynomial& f, const Polynomial& g) {
  return Integer::from(fmpz_poly_resultant, f.get(), g.get());
}

}  // namespace ectors::math
