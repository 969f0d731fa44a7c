// The odd primes of good reduction, in order, each with #E(F_p). Nothing is factored.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "math/arith/modular.hpp"
#include "math/curve/point_count.hpp"
#include "math/curve/prime_residues.hpp"
#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// A curve modulo a prime of good reduction.
struct Reduction {
  std::int32_t p;
  std::int32_t a;
  std::int32_t b;
  std::int32_t points;
};

/// All the curves modulo the first odd primes.
class SmallPrimeTables {
 public:
  static constexpr std::array<std::uint32_t, 24> primes{
      3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97};

  /// One long division, by a product below 2^32, serves each run of primes.
  struct Bundle {
    Word product;
    std::size_t first;
    std::size_t end;
  };
  static constexpr std::array<Bundle, 4> bundles{
      {{Word{3} * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29, 0, 9},
       {Word{31} * 37 * 41 * 43 * 47, 9, 14},
       {Word{53} * 59 * 61 * 67 * 71, 14, 19},
       {Word{73} * 79 * 83 * 89 * 97, 19, 24}}};

  static const SmallPrimeTables& instance() {
    static const SmallPrimeTables tables;
    return tables;
  }

  /// The curve modulo the i-th odd prime, with 0 points if that prime is bad.
  [[nodiscard]] Reduction reduce(std::size_t i, std::uint32_t a, std::uint32_t b) const {
    const std::uint32_t p = primes[i];
    a %= p;
    b %= p;
    return {static_cast<std::int32_t>(p), static_cast<std::int32_t>(a),
            static_cast<std::int32_t>(b), counts_[starts[p] + a * p + b]};
  }

  // These three take any odd prime, and compute what is past the tables.

  /// Assumes 0 < n < p.
  static Word inverse(Word n, Word p) {
    return p <= primes.back() ? instance().inverses_[p / 2][n] : inverse_mod(n, p);
  }

  /// The least root x >= from of the cubic, or p if there is none.
  static Word next_root(const Reduction& curve, Word from) {
    const Word p = curve.p;
    if (p > primes.back()) {
      while (from < p && mod(ShortCurve<Word>{curve.a, curve.b}.cubic(from), p) != 0) ++from;
      return from;
    }
    const std::uint8_t* const row = &instance().root_of_[starts[p] + curve.a * p];
    const void* const found = std::memchr(row + from, curve.b, p - from);
    return found == nullptr ? p : static_cast<const std::uint8_t*>(found) - row;
  }

  /// Whether the cubic is a square there.
  static bool has_point_at(const Reduction& curve, Word x) {
    const Word p = curve.p;
    const Word value = mod(ShortCurve<Word>{curve.a, curve.b}.cubic(x), p);
    return p <= primes.back() ? instance().is_square_[p / 2][value] : legendre(value, p) >= 0;
  }

 private:
  /// At p / 2, a value for each residue.
  template <class T>
  using ByResidue = std::array<std::array<T, primes.back()>, primes.back() / 2 + 1>;

  /// Where the p^2 places of each prime start.
  static constexpr auto starts = [] {
    std::array<std::uint32_t, primes.back() + 2> by_prime{};
    for (const std::uint32_t p : primes) {
      by_prime[p] = by_prime.back();
      by_prime.back() += p * p;
    }
    return by_prime;
  }();

  SmallPrimeTables() {
    for (const std::uint32_t p : primes) {
      tabulate_point_counts(p, std::span(counts_).subspan(starts[p], std::size_t{p} * p));
      for (std::uint32_t x = 0; x < p; ++x) {
        is_square_[p / 2][x * x % p] = true;
        inverses_[p / 2][x] = x == 0 ? 0 : inverse_mod(x, p);
        for (std::uint32_t a = 0; a < p; ++a)
          root_of_[starts[p] + a * p + x] = (p - x) * (x * x + a) % p;
      }
    }
  }

  /// At a * p + b.
  std::array<std::uint16_t, starts.back()> counts_{};
  /// At a * p + x, the b for which x is a root.
  std::array<std::uint8_t, starts.back()> root_of_{};
  ByResidue<std::uint8_t> inverses_{};
  ByResidue<bool> is_square_{};
};

/// Calls `visit` with the curve modulo each odd prime, for as long as it returns true. That has 0
/// points at a bad prime. Returns false if the curve turns out to be singular, so that none is
/// good.
template <class Int, class Visit>
bool for_each_odd_prime(const ShortCurve<Int>& curve, const Visit& visit) {
  const auto& tables = SmallPrimeTables::instance();
  std::int32_t any_points = 0;
  // Unrolled, each division is by a constant.
#pragma GCC unroll 4
  for (const auto& bundle : SmallPrimeTables::bundles) {
    const auto a = static_cast<std::uint32_t>(mod(curve.a, bundle.product));
    const auto b = static_cast<std::uint32_t>(mod(curve.b, bundle.product));
#pragma GCC unroll 9
    for (std::size_t i = bundle.first; i < bundle.end; ++i) {
      const Reduction reduction = tables.reduce(i, a, b);
      any_points |= reduction.points;
      if (!visit(reduction)) return true;
    }
  }
  if (any_points == 0 && is_singular(curve)) return false;
  PrimeResidues residues(widened(curve), SmallPrimeTables::primes.back());
  while (true) {
    const auto [p, reduced] = residues.next();
    const auto [a, b] = reduced;
    if (!visit(Reduction{static_cast<std::int32_t>(p), static_cast<std::int32_t>(a),
                         static_cast<std::int32_t>(b),
                         static_cast<std::int32_t>(count_points_by_sum(a, b, p))})) {
      return true;
    }
  }
}

/// The same for the good primes alone.
template <class Int, class Visit>
bool for_each_good_prime(const ShortCurve<Int>& curve, const Visit& visit) {
  return for_each_odd_prime(
      curve, [&](const Reduction& reduction) { return reduction.points == 0 || visit(reduction); });
}

/// The reduction at the least odd good prime, or nothing if the curve is singular.
template <class Int>
std::optional<Reduction> least_good_reduction(const ShortCurve<Int>& curve) {
  std::optional<Reduction> least;
  for_each_good_prime(curve, [&](const Reduction& reduction) {
    least = reduction;
    return false;
  });
  return least;
}

}  // namespace ectors::math
