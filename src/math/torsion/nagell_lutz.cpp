#include "math/torsion/nagell_lutz.hpp"

#include <span>
#include <stdexcept>

#include "math/arith/inequalities.hpp"
#include "math/curve/good_primes.hpp"
#include "math/torsion/subgroup.hpp"

namespace ectors::math {
namespace {

[[noreturn]] void give_up(const std::string& reason) {
  throw std::runtime_error("Nagell-Lutz is out of reach: the discriminant " + reason +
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

/// Finds the integers x at which the cubic is y^2.
class CubicSolver {
 public:
  explicit CubicSolver(const Weierstrass<Rational>& model)
      : cubic_(Polynomial::with_coefficients(
            {model.a6.numerator(), model.a4.numerator(), model.a2.numerator(), 1})) {
    for (Word p = 101; filters_.size() < filter_count; p = next_prime(p)) {
      const Weierstrass<Word> reduced{0, mod(cubic_.coefficient(2), p), 0,
                                      mod(cubic_.coefficient(1), p), mod(cubic_.coefficient(0), p)};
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
    const Integer reach = 2 * (abs(f.coefficient(2)) + floor_sqrt(abs(f.coefficient(1))) +
                               floor_root(abs(f.coefficient(0)), 3) + 1);
    return where_within(f, {0, 0}, {{-reach, reach}});
  }

 private:
  /// A third of the y with no solution fail modulo each prime, which spares nearly every bisection.
  static constexpr std::size_t filter_count = 40;

  Polynomial cubic_;
  std::vector<std::vector<bool>> filters_;
};

Multiples multiples_of(const Weierstrass<Rational>& model, const Point<Rational>& point,
                       const Integer& discriminant) {
  constexpr int greatest_order = 12;
  Multiples found{1, point};
  const auto may_be_torsion = [&](const Point<Rational>& p) {
    return p.x.is_integer() && (p.y == 0 || divides(pow(p.y.numerator(), 2), discriminant));
  };
  for (; found.last && may_be_torsion(*found.last) && found.count < greatest_order; ++found.count)
    found.last = model.sum(found.last, point);
  return found;
}

}  // namespace

bool has_textbook_form(const RationalCurve& curve) {
  const auto& [a1, a2, a3, a4, a6] = curve.coefficients();
  return curve.leading() == 1 && a1 == 0 && a3 == 0 && a2.is_integer() && a4.is_integer() &&
         a6.is_integer();
}

Torsion<Integer> nagell_lutz_torsion(const RationalCurve& curve, NagellLutzSteps* steps) {
  constexpr Word most_listed = 100;
  const RationalCurve used =
      has_textbook_form(curve) ? curve : RationalCurve(over_rationals(curve.short_model()));
  const Integer discriminant = (used.discriminant() / 16).numerator();
  const auto factors = try_factor(discriminant);
  if (!factors) give_up("is too hard to factor");
  const Word count = count_candidates(*factors, bit_length(discriminant));

  const CubicSolver solver(used.coefficients());
  std::vector<Integer> values;
  std::vector<Point<Integer>> candidates;
  const auto try_y = [&](const Integer& y) {
    if (y != 0 && count <= most_listed) values.push_back(y);
    for (const auto& run : solver.solutions(y)) {
      for (Integer x = run.lo; x <= run.hi; ++x) candidates.push_back({x, y});
    }
  };
  try_y(0);
  for_each_square_divisor_root(*factors, 1, try_y);
  std::ranges::sort(values);
  std::ranges::stable_sort(candidates, {}, &Point<Integer>::y);
  if (steps != nullptr) steps->factored(*factors, count, values);

  HalfOfPoints<Integer> points;
  for (const auto& candidate : candidates) {
    const Point<Rational> point{candidate.x, candidate.y};
    const Multiples multiples = multiples_of(used.coefficients(), point, discriminant);
    if (steps != nullptr) steps->tested(candidate, multiples);
    const auto [x, y] = used.to_short(point);
    if (!multiples.last) points.add({x.numerator(), y.numerator()}, multiples.count);
  }
  const Reduction least = least_good_reduction(curve.short_model()).value();
  Torsion<Integer> torsion{.good_prime = least.p, .points_mod_p = least.points};
  choose_generators(curve.short_model(), points, torsion);
  return torsion;
}

}  // namespace ectors::math
