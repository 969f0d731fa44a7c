#include "math/torsion/nagell_lutz.hpp"

#include <span>
#include <stdexcept>

#include "math/arith/polynomial.hpp"
#include "math/curve/good_primes.hpp"
#include "math/torsion/subgroup.hpp"

namespace ectors {
namespace {

[[noreturn]] void give_up(const std::string& reason) {
  throw std::runtime_error("Nagell-Lutz is out of reach: 4a^3 + 27b^2 " + reason +
                           "; the Hensel method has no such limit");
}

/// The number of y > 0 with y^2 | D, if a few seconds can try them all.
Word count_candidates(const Factorization& factors, Word bits) {
  Integer count = 1;
  for (const PrimePower& power : factors) count *= power.exponent / 2 + 1;
  // A candidate costs about a microsecond for each 500 bits, and each point found a bisection.
  constexpr Word max_work = 1'500'000'000;
  constexpr Word max_bits = 30'000;
  if (count * (bits + 500) > max_work) give_up("has too many square divisors to try");
  if (bits > max_bits) give_up("is too large");
  return static_cast<Word>(count);
}

template <class Visit>
void for_each_square_divisor_root(std::span<const PrimePower> factors, Integer y,
                                  const Visit& visit) {
  if (factors.empty()) return visit(y);
  for (Word exponent = 0; exponent <= factors[0].exponent; exponent += 2, y *= factors[0].prime) {
    for_each_square_divisor_root(factors.subspan(1), y, visit);
  }
}

/// Finds the integers x with x^3 + ax + b = y^2.
class CubicSolver {
 public:
  explicit CubicSolver(const ShortCurve<Integer>& curve)
      : cubic_(Polynomial::with_coefficients({curve.b, curve.a, 0, 1})) {
    for (Word p = 101; filters_.size() < filter_count; p = next_prime(p)) {
      const ShortCurve<Word> reduced{mod(curve.a, p), mod(curve.b, p)};
      std::vector<bool>& is_value = filters_.emplace_back(p);
      for (Word x = 0; x < p; ++x) is_value[mod(reduced.cubic(x), p)] = true;
    }
  }

  [[nodiscard]] IntervalList solutions(const Integer& y) const {
    for (const auto& is_value : filters_) {
      const auto p = static_cast<Word>(is_value.size());
      if (!is_value[pow(mod(y, p), 2) % p]) return {};
    }
    const Polynomial f = cubic_ - y * y;
    const Integer reach =
        2 * (floor_sqrt(abs(f.coefficient(1))) + floor_root(abs(f.coefficient(0)), 3) + 1);
    return where_within(f, {0, 0}, {{-reach, reach}});
  }

 private:
  /// A third of the y with no solution fail modulo each prime, which spares nearly every bisection.
  static constexpr std::size_t filter_count = 40;

  Polynomial cubic_;
  std::vector<std::vector<bool>> filters_;
};

}  // namespace

std::optional<Torsion<Integer>> nagell_lutz_torsion(const ShortCurve<Integer>& curve,
                                                    NagellLutzSteps* steps) {
  const Integer discriminant = cubic_discriminant(curve);
  if (discriminant == 0) return std::nullopt;
  const auto factors = try_factor(discriminant);
  if (!factors) give_up("is too hard to factor");
  const Word candidates = count_candidates(*factors, bit_length(discriminant));
  if (steps != nullptr) steps->factored(*factors, candidates);

  const CubicSolver solver(curve);
  HalfOfPoints<Integer> points;
  const auto try_y = [&](const Integer& y) {
    for (const auto& run : solver.solutions(y)) {
      for (Point<Integer> point{run.lo, y}; point.x <= run.hi; ++point.x) {
        const auto order = finite_order(curve, point);
        if (steps != nullptr) steps->tested(point, order);
        if (order) points.add(point, *order);
      }
    }
  };
  try_y(0);
  for_each_square_divisor_root(*factors, 1, try_y);

  const Reduction least = least_good_reduction(curve).value();
  Torsion<Integer> torsion{.good_prime = least.p, .points_mod_p = least.points};
  choose_generators(curve, points, torsion);
  return torsion;
}

}  // namespace ectors
