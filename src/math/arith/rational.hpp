// A rational number in lowest terms: RAII over FLINT's fmpq.
#pragma once

#include <flint/fmpq.h>

#include <algorithm>
#include <string>

#include "math/arith/integer.hpp"

namespace ectors::math {

class Rational {
 public:
  Rational() = default;
  Rational(Integer n) : numerator_(std::move(n)) {}
  template <std::signed_integral T>
  Rational(T n) : numerator_(n) {}
  /// Assumes that the denominator is not 0.
  Rational(Integer numerator, Integer denominator)
      : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
    if (denominator_ != 1) _fmpq_canonicalise(numerator_.get(), denominator_.get());
  }

  /// The inverse of `to_string`, or nothing.
  static std::optional<Rational> from_text(const std::string& text) {
    const std::size_t stroke = text.find('/');
    Integer numerator;
    Integer denominator = 1;
    if (fmpz_set_str(numerator.get(), text.substr(0, stroke).c_str(), 10) != 0 ||
        (stroke != std::string::npos &&
         fmpz_set_str(denominator.get(), &text[stroke + 1], 10) != 0) ||
        denominator == 0)
      return std::nullopt;
    return Rational(numerator, denominator);
  }

  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] bool is_integer() const { return denominator_ == 1; }

  Rational operator-() const { return reduced(-numerator_, denominator_); }
  friend Rational operator+(const Rational& q, const Rational& r) {
    if (q.is_integer() && r.is_integer()) return q.numerator_ + r.numerator_;
    return combine(_fmpq_add, q, r);
  }
  friend Rational operator-(const Rational& q, const Rational& r) {
    if (q.is_integer() && r.is_integer()) return q.numerator_ - r.numerator_;
    return combine(_fmpq_sub, q, r);
  }
  friend Rational operator*(const Rational& q, const Rational& r) {
    if (q.is_integer() && r.is_integer()) return q.numerator_ * r.numerator_;
    return combine(_fmpq_mul, q, r);
  }
  /// Assumes that r is not 0.
  friend Rational operator/(const Rational& q, const Rational& r) {
    if (r == 1 || q == 0) return q;
    if (q.is_integer() && r.is_integer()) return {q.numerator_, r.numerator_};
    return combine(_fmpq_div, q, r);
  }
  /// Assumes exponent >= 0.
  friend Rational pow(const Rational& base, Word exponent) {
    return reduced(pow(base.numerator_, exponent), pow(base.denominator_, exponent));
  }

  friend bool operator==(const Rational&, const Rational&) = default;
  friend bool operator==(const Rational& q, std::same_as<int> auto n) {
    return q.is_integer() && q.numerator_ == n;
  }
  friend bool operator<(const Rational& q, const Rational& r) {
    return q.numerator_ * r.denominator_ < r.numerator_ * q.denominator_;
  }

 private:
  static Rational reduced(Integer numerator, Integer denominator) {
    Rational result(std::move(numerator));
    result.denominator_ = std::move(denominator);
    return result;
  }

  template <class Operation>
  static Rational combine(Operation operation, const Rational& q, const Rational& r) {
    Rational result;
    operation(result.numerator_.get(), result.denominator_.get(), q.numerator_.get(),
              q.denominator_.get(), r.numerator_.get(), r.denominator_.get());
    return result;
  }

  Integer numerator_;
  Integer denominator_ = 1;
};

/// The bit length of the larger of numerator and denominator.
inline Word bit_length(const Rational& q) {
  return std::max(bit_length(q.numerator()), bit_length(q.denominator()));
}

/// -1, 0 or 1.
inline int compare(const Rational& q, const Rational& r) { return q == r ? 0 : q < r ? -1 : 1; }

/// With ties to even, and infinite past the range of a double.
double nearest_double(const Rational& q);

/// Text whose order, byte by byte, is that of the numbers.
std::string sort_key(const Rational& q);

inline std::optional<Rational> exact_sqrt(const Rational& q) {
  const auto numerator = exact_sqrt(q.numerator());
  const auto denominator = numerator ? exact_sqrt(q.denominator()) : std::nullopt;
  return denominator ? std::optional(Rational(*numerator, *denominator)) : std::nullopt;
}

inline void append(std::string& text, const Rational& q) {
  append(text, q.numerator());
  if (q.is_integer()) return;
  text += '/';
  append(text, q.denominator());
}

inline std::string to_string(const Rational& q) {
  std::string text;
  append(text, q);
  return text;
}

}  // namespace ectors::math
