// The torsion subgroup injects into E(F_p) at each odd good prime, so its order divides each count.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "math/curve/good_primes.hpp"

namespace ectors::math {

class TorsionBound {
 public:
  /// Counts points at the first good primes. Returns false if the curve is singular.
  template <class Int, class Observer>
  bool compute(const ShortCurve<Int>& curve, Observer& observer) {
    // The gcd can stay above the true order for ever, so the number of primes is fixed. A futile
    // lift costs more on a large curve, which therefore gets more of them.
    const std::size_t wanted = bit_length(curve.a) + bit_length(curve.b) > 1024 ? max_primes : 14;
    std::size_t size = 0;
    std::uint32_t divisors = UINT32_MAX;
    // Everything divides the 0 of a bad prime, so no branch need tell it from a good one.
    const bool is_smooth = for_each_odd_prime(curve, [&](const Reduction& reduction) {
      if (reduction.points != 0) observer.counted(reduction);
      reductions_[size] = reduction;
      size += reduction.points != 0 ? 1 : 0;
      divisors &= divisor_set(reduction.points);
      return (divisors & ~bit(2)) != 0 && size < wanted;
    });
    size_ = size;
    divisors_ = divisors;
    return is_smooth;
  }

  /// A quick proof, for nearly every curve whose group is trivial, that it is. `compute` stops
  /// sooner, at a bound of 2, which suits curves that are likely to have torsion.
  static bool shows_trivial(const ShortCurve<Word>& curve) {
    std::uint32_t divisors = UINT32_MAX;
    std::size_t left = 14;
    for_each_good_prime(curve, [&](const Reduction& reduction) {
      divisors &= divisor_set(reduction.points);
      return divisors != 0 && --left > 0;
    });
    return divisors == 0;
  }

  /// Whether m, one of 2, 4, 8, 16, 3, 9, 5 and 7, divides every count.
  [[nodiscard]] bool allows(int m) const { return (divisors_ & bit(m)) != 0; }
  [[nodiscard]] bool exceeds_two() const { return (divisors_ & ~bit(2)) != 0; }

  [[nodiscard]] const Reduction& least() const { return reductions_[0]; }

  /// Where to lift points whose order is a power of the prime l: not at l itself, where their x
  /// is a multiple root, and otherwise at the first prime with the fewest such points.
  /// Assumes allows(l).
  [[nodiscard]] const Reduction& best_for(int l) const {
    std::size_t least = SIZE_MAX;
    for (std::size_t i = 0; i < size_; ++i) {
      const std::size_t exponent =
          reductions_[i].p == l ? 64 : exponent_in(reductions_[i].points, l);
      least = std::min(least, exponent * max_primes + i);
    }
    return reductions_[least % max_primes];
  }

 private:
  static constexpr std::size_t max_primes = 32;

  static constexpr std::uint32_t bit(int m) { return std::uint32_t{1} << m; }

  static int exponent_in(std::int32_t n, int l) {
    if (l == 2) return std::countr_zero(static_cast<std::uint32_t>(n));
    int exponent = 0;
    for (; n % l == 0; n /= l) ++exponent;
    return exponent;
  }

  static std::uint32_t divisor_set(std::int32_t n) {
    constexpr auto compute = [](std::size_t count) {
      std::uint32_t set = 0;
      for (const int m : {2, 4, 8, 16, 3, 9, 5, 7}) set |= count % m == 0 ? bit(m) : 0;
      return set;
    };
    static constexpr auto small = [&] {
      std::array<std::uint32_t, 128> sets{};
      for (std::size_t count = 0; count < sets.size(); ++count) sets[count] = compute(count);
      return sets;
    }();
    return static_cast<std::size_t>(n) < small.size() ? small[n] : compute(n);
  }

  std::array<Reduction, max_primes> reductions_;
  std::size_t size_ = 0;
  std::uint32_t divisors_ = UINT32_MAX;
};

/// A point of order n has |x| <= n^2 max(|a|^(1/2), |b|^(1/3)) (docs/algorithm.md).
/// Returns k such that |x| < 2^k.
template <class Int>
Word torsion_x_bits(const ShortCurve<Int>& curve, int n) {
  const Word size = std::max((bit_length(curve.a) + 1) / 2, (bit_length(curve.b) + 2) / 3);
  return size + bit_length(Word{n} * n - 1);
}

}  // namespace ectors::math
