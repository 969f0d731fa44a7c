// The odd primes of good reduction, in order, each with #E(F_p). Nothing is factored.
#pragma once

#include <array>
#include <cstdint>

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

/// The point counts of all curves modulo the first odd primes.
class SmallPrimeTables {
 public:
  static constexpr std::array<std::uint32_t, 19> primes{3,  5,  7,  11, 13, 17, 19, 23, 29, 31,
                                                        37, 41, 43, 47, 53, 59, 61, 67, 71};

  /// One long division, by a product below 2^32, serves each run of primes.
  struct Bundle {
    Word product;
    std::size_t end;
  };
  static constexpr std::array<Bundle, 3> bundles{
      {{Word{3} * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29, 9},
       {Word{31} * 37 * 41 * 43 * 47, 14},
       {Word{53} * 59 * 61 * 67 * 71, 19}}};

  static const SmallPrimeTables& instance() {
    static const SmallPrimeTables tables;
    return tables;
  }

  /// The curve modulo the i-th odd prime, with 0 points if that prime is bad.
  [[nodiscard]] Reduction reduce(std::size_t i, std::uint32_t a, std::uint32_t b) const {
    const Entry& entry = entries_[i];
    const std::uint32_t p = entry.modulus.value();
    a = entry.modulus.reduce(a);
    b = entry.modulus.reduce(b);
    return {static_cast<std::int32_t>(p), static_cast<std::int32_t>(a),
            static_cast<std::int32_t>(b), counts_[entry.start + a * p + b]};
  }

 private:
  struct Entry {
    FastModulus modulus{1};
    std::uint32_t start = 0;
  };
  static constexpr std::size_t table_size = [] {
    std::size_t size = 0;
    for (const std::size_t p : primes) size += p * p;
    return size;
  }();

  SmallPrimeTables() {
    std::uint32_t start = 0;
    for (std::size_t i = 0; i < primes.size(); ++i) {
      const std::uint32_t size = primes[i] * primes[i];
      entries_[i] = {FastModulus(primes[i]), start};
      tabulate_point_counts(primes[i], std::span(counts_).subspan(start, size));
      start += size;
    }
  }

  std::array<Entry, primes.size()> entries_{};
  std::array<std::uint16_t, table_size> counts_{};
};

/// Calls `visit` with each good reduction for as long as it returns true.
/// Returns false, having visited nothing, if the curve is singular.
template <class Int, class Visit>
bool for_each_good_prime(const ShortCurve<Int>& curve, const Visit& visit) {
  const auto& tables = SmallPrimeTables::instance();
  bool any_good = false;
  std::size_t i = 0;
  // Unrolled, each division is by a constant.
#pragma GCC unroll 3
  for (const auto& bundle : SmallPrimeTables::bundles) {
    const auto a = static_cast<std::uint32_t>(mod(curve.a, bundle.product));
    const auto b = static_cast<std::uint32_t>(mod(curve.b, bundle.product));
    for (; i < bundle.end; ++i) {
      const Reduction reduction = tables.reduce(i, a, b);
      if (reduction.points == 0) continue;
      any_good = true;
      if (!visit(reduction)) return true;
    }
  }
  if (!any_good && is_singular(curve)) return false;
  PrimeResidues residues(widened(curve), SmallPrimeTables::primes.back());
  while (true) {
    const auto [p, reduced] = residues.next();
    const auto [a, b] = reduced;
    const Word points = count_points_by_sum(a, b, p);
    if (points != 0 &&
        !visit(Reduction{static_cast<std::int32_t>(p), static_cast<std::int32_t>(a),
                         static_cast<std::int32_t>(b), static_cast<std::int32_t>(points)})) {
      return true;
    }
  }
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
