// Many quotients of one 128-bit number, with no 128-bit division.
#pragma once

#include "math/arith/word.hpp"

namespace ectors {

class Dividend {
 public:
  static constexpr Word max_divisor = Word{1} << 38;
  static constexpr Word max_quotient = Word{1} << 62;

  explicit Dividend(Wide n) : low_(static_cast<std::uint64_t>(n)), rough_(static_cast<double>(n)) {}

  /// floor(n / x) exactly, for 0 < x <= max_divisor, or +-max_quotient where it is about that large
  /// or larger. The first guess is off by less than 2^11, so its remainder is below 2^49 and the
  /// low word of n gives it. The second is off by less than 1 + 2^-40, so its remainder is from -x
  /// to x.
  [[nodiscard]] Word over(Word x) const {
    const double reciprocal = 1 / static_cast<double>(x);
    const double guess = rough_ * reciprocal;
    if (std::abs(guess) >= static_cast<double>(max_quotient))
      return guess < 0 ? -max_quotient : max_quotient;
    const auto first = static_cast<Word>(guess);
    const auto remainder =
        static_cast<Word>(low_ - static_cast<std::uint64_t>(first) * static_cast<std::uint64_t>(x));
    const auto second = static_cast<Word>(static_cast<double>(remainder) * reciprocal);
    const Word rest = remainder - second * x;
    return first + second + static_cast<Word>(rest >= x) - static_cast<Word>(rest < 0);
  }

 private:
  std::uint64_t low_;
  double rough_;
};

}  // namespace ectors
