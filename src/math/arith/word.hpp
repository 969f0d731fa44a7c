// Machine integers, under the same names as math/arith/integer.hpp, so that templates take either.
#pragma once

#include <bit>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <optional>

namespace ectors::math {

using Word = std::int64_t;
__extension__ using Wide = __int128;
__extension__ using UnsignedWide = unsigned __int128;

template <class T>
concept MachineInteger = std::same_as<T, Word> || std::same_as<T, Wide>;

constexpr bool fits_word(Wide n) { return n == static_cast<Word>(n); }

template <MachineInteger T>
constexpr T abs(T n) {
  return n < 0 ? -n : n;
}

constexpr std::uint64_t magnitude(Word n) {
  const auto sign = static_cast<std::uint64_t>(n >> 63);
  return (static_cast<std::uint64_t>(n) ^ sign) - sign;
}

constexpr Word bit_length(Word n) { return 64 - std::countl_zero(magnitude(n)); }

template <std::same_as<Wide> T>
constexpr Word bit_length(T n) {
  const auto high = static_cast<std::uint64_t>(abs(n) >> 64);
  return high != 0 ? 64 + std::bit_width(high) : std::bit_width(static_cast<std::uint64_t>(abs(n)));
}

template <MachineInteger T>
constexpr T floor_div(T n, T d) {
  const T quotient = n / d;
  return quotient - static_cast<T>(quotient * d != n && (n < 0) != (d < 0));
}

template <MachineInteger T>
constexpr T ceil_div(T n, T d) {
  return -floor_div<T>(-n, d);
}

/// n / d if that is an integer.
constexpr std::optional<Wide> exact_quotient(Wide n, Wide d) {
  if (n % d != 0) return std::nullopt;
  return n / d;
}

/// The residue in [0, modulus).
constexpr Word mod(Word n, Word modulus) {
  const Word remainder = n % modulus;
  return remainder + (modulus & (remainder >> 63));
}

constexpr Word mod(Wide n, Word modulus) {
  return mod(static_cast<Word>(fits_word(n) ? n : n % modulus), modulus);
}

/// Assumes that the result fits.
template <MachineInteger T>
constexpr T pow(T base, Word exponent) {
  T power = 1;
  for (Word i = 0; i < exponent; ++i) power *= base;
  return power;
}

/// Assumes 0 <= n < 2^126. Floating point supplies only the first guess.
inline Wide floor_sqrt(Wide n) {
  Wide root = 0;
  if (fits_word(n)) {
    root = static_cast<Word>(std::sqrt(static_cast<double>(static_cast<Word>(n))));
  } else {
    const double guess = std::sqrt(static_cast<double>(n));
    root = static_cast<std::uint64_t>(guess);
    root += static_cast<Word>(static_cast<double>(n - root * root) / (2 * guess));
  }
  while (root * root > n) --root;
  while ((root + 1) * (root + 1) <= n) ++root;
  return root;
}

/// Division-free remainders by a fixed 32-bit divisor (Lemire, Kaser and Kurz).
class FastModulus {
 public:
  constexpr explicit FastModulus(std::uint32_t divisor)
      : reciprocal_(UINT64_MAX / divisor + 1), divisor_(divisor) {}

  [[nodiscard]] constexpr std::uint32_t value() const { return divisor_; }
  [[nodiscard]] constexpr std::uint32_t reduce(std::uint32_t n) const {
    const std::uint64_t fraction = reciprocal_ * n;
    return static_cast<std::uint32_t>((UnsignedWide{fraction} * divisor_) >> 64);
  }

  [[nodiscard]] constexpr bool divides(std::uint32_t n) const {
    return reciprocal_ * n < reciprocal_;
  }

 private:
  std::uint64_t reciprocal_;
  std::uint32_t divisor_;
};

}  // namespace ectors::math
