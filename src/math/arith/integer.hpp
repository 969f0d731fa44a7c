// An integer of any size: RAII over FLINT's fmpz, which keeps values below 2^62 unallocated.
#pragma once

#include <flint/flint.h>
#include <flint/fmpz.h>

#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "math/arith/word.hpp"

namespace ectors::math {

class Integer {
 public:
  Integer() = default;
  template <std::signed_integral T>
  requires(sizeof(T) <= sizeof(Word)) Integer(T n) { fmpz_set_si(&value_, n); }
  explicit Integer(Wide n) {
    if (fits_word(n)) {
      fmpz_set_si(&value_, static_cast<Word>(n));
      return;
    }
    fmpz_set_signed_uiui(&value_, static_cast<ulong>(n >> 64), static_cast<ulong>(n));
  }
  explicit Integer(const fmpz* n) { fmpz_init_set(&value_, n); }
  Integer(const Integer& other) : Integer(other.get()) {}
  Integer(Integer&& other) noexcept : value_(std::exchange(other.value_, 0)) {}
  Integer& operator=(Integer other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Integer() { fmpz_clear(&value_); }

  /// Assumes a nonempty run of decimal digits.
  static Integer from_digits(std::string_view digits);

  [[nodiscard]] fmpz* get() { return &value_; }
  [[nodiscard]] const fmpz* get() const { return &value_; }

  /// The conversions to machine integers assume that the value fits.
  explicit operator Word() const { return COEFF_IS_MPZ(value_) ? fmpz_get_si(get()) : value_; }
  explicit operator Wide() const;
  explicit operator double() const;

  /// The result of a FLINT function that writes to its first argument.
  template <class Function, class... Arguments>
  static Integer from(Function function, Arguments... arguments) {
    Integer result;
    function(result.get(), arguments...);
    return result;
  }

  Integer operator-() const { return are_small(*this, *this) ? -value_ : from(fmpz_neg, get()); }
  friend Integer operator+(const Integer& m, const Integer& n) {
    if (are_small(m, n)) return m.value_ + n.value_;
    return from(fmpz_add, m.get(), n.get());
  }
  friend Integer operator-(const Integer& m, const Integer& n) {
    if (are_small(m, n)) return m.value_ - n.value_;
    return from(fmpz_sub, m.get(), n.get());
  }
  friend Integer operator*(const Integer& m, const Integer& n) {
    if (Word product = 0; are_small(m, n) && !__builtin_mul_overflow(m.value_, n.value_, &product))
      return product;
    return from(fmpz_mul, m.get(), n.get());
  }
  // A temporary that is large has room for the result already.
  friend Integer operator+(Integer&& m, const Integer& n) {
    return are_small(m, m) ? std::as_const(m) + n : std::move(m += n);
  }
  friend Integer operator-(Integer&& m, const Integer& n) {
    return are_small(m, m) ? std::as_const(m) - n : std::move(m -= n);
  }
  friend Integer operator*(Integer&& m, const Integer& n) {
    return are_small(m, m) ? std::as_const(m) * n : std::move(m *= n);
  }
  friend Integer operator<<(const Integer& n, Word bits) {
    return from(fmpz_mul_2exp, n.get(), bits);
  }
  friend Integer operator>>(const Integer& n, Word bits) {
    return from(fmpz_fdiv_q_2exp, n.get(), bits);
  }

  Integer& operator+=(const Integer& n) {
    fmpz_add(get(), get(), n.get());
    return *this;
  }
  Integer& operator-=(const Integer& n) {
    fmpz_sub(get(), get(), n.get());
    return *this;
  }
  Integer& operator*=(const Integer& n) {
    fmpz_mul(get(), get(), n.get());
    return *this;
  }
  Integer& operator++() { return *this += 1; }

  friend bool operator==(const Integer& m, const Integer& n) {
    return m.value_ == n.value_ || (COEFF_IS_MPZ(m.value_) && fmpz_equal(m.get(), n.get()) != 0);
  }
  /// FLINT holds an int as itself, so no Integer need be made of it.
  friend bool operator==(const Integer& m, std::same_as<int> auto n) { return m.value_ == n; }
  friend std::strong_ordering operator<=>(const Integer& m, const Integer& n) {
    return are_small(m, n) ? m.value_ <=> n.value_ : fmpz_cmp(m.get(), n.get()) <=> 0;
  }

  /// Whether FLINT holds both as plain words, below 2^62 in size. A call to it would then take
  /// longer than the arithmetic.
  friend bool are_small(const Integer& m, const Integer& n) {
    return !COEFF_IS_MPZ(m.value_) && !COEFF_IS_MPZ(n.value_);
  }

 private:
  fmpz value_ = 0;
};

/// A type that holds the product of two values of type Int.
template <class Int>
using Product = std::conditional_t<std::is_same_v<Int, Integer>, Integer, Wide>;

inline bool fits_word(const Integer& n) { return are_small(n, n) || fmpz_fits_si(n.get()) != 0; }
inline Word bit_length(const Integer& n) {
  return are_small(n, n) ? bit_length(static_cast<Word>(n)) : static_cast<Word>(fmpz_bits(n.get()));
}
inline Integer abs(const Integer& n) { return Integer::from(fmpz_abs, n.get()); }
inline Integer floor_div(const Integer& n, const Integer& d) {
  if (are_small(n, d)) return floor_div<Word>(*n.get(), *d.get());
  return Integer::from(fmpz_fdiv_q, n.get(), d.get());
}
inline Integer ceil_div(const Integer& n, const Integer& d) {
  return Integer::from(fmpz_cdiv_q, n.get(), d.get());
}
/// The residue in [0, modulus).
inline Integer mod(const Integer& n, const Integer& modulus) {
  return Integer::from(fmpz_mod, n.get(), modulus.get());
}
inline Word mod(const Integer& n, Word modulus) {
  if (!COEFF_IS_MPZ(*n.get())) return mod(Word{*n.get()}, modulus);
  return static_cast<Word>(fmpz_fdiv_ui(n.get(), static_cast<ulong>(modulus)));
}
inline bool divides(const Integer& d, const Integer& n) {
  return fmpz_divisible(n.get(), d.get()) != 0;
}
inline Integer pow(const Integer& base, Word exponent) {
  if (exponent <= 1) return exponent == 0 ? 1 : base;
  return Integer::from(fmpz_pow_ui, base.get(), exponent);
}
inline Integer gcd(const Integer& m, const Integer& n) {
  return Integer::from(fmpz_gcd, m.get(), n.get());
}
inline Integer lcm(const Integer& m, const Integer& n) {
  return Integer::from(fmpz_lcm, m.get(), n.get());
}
/// The roots assume n >= 0.
inline Integer floor_sqrt(const Integer& n) { return Integer::from(fmpz_sqrt, n.get()); }
inline Integer floor_root(const Integer& n, Word degree) {
  return Integer::from(fmpz_root, n.get(), degree);
}

/// n / d if that is an integer.
std::optional<Integer> exact_quotient(const Integer& n, const Integer& d);

/// The exponent of the prime p in n, which is not 0.
Word valuation(const Integer& n, const Integer& p);

/// In decimal.
void append(std::string& text, const Integer& n);

std::string to_string(const Integer& n);

/// The square root of n if that is an integer.
template <class Int>
std::optional<Int> exact_sqrt(const Int& n) {
  if (n < 0) return std::nullopt;
  Int root = floor_sqrt(n);
  if (root * root != n) return std::nullopt;
  return root;
}

}  // namespace ectors::math
