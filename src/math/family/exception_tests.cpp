#include "math/family/exception_tests.hpp"

#include <random>

#include "math/arith/compiled_polynomial.hpp"
#include "math/curve/point_count.hpp"
#include "math/family/bounded.hpp"
#include "math/torsion/division_polynomial.hpp"

namespace ectors::math {
namespace {

/// The share of the members modulo some primes for which n divides the number of points.
double share_divisible_by(Word n, const FamilyEquation& family) {
  constexpr int samples = 240;
  const CompiledPolynomial a(family.short_model().a);
  const CompiledPolynomial b(family.short_model().b);
  std::mt19937_64 random(1);
  std::vector<Word> values(family.parameters().size());
  double good = 1;
  double divisible = 1;
  Word p = 0;
  for (int i = 0; i < samples; ++i) {
    p = next_prime(i % 24 == 0 ? 30 : p);
    for (Word& value : values) value = static_cast<Word>(random() % p);
    const Word points =
        count_points_by_sum(mod(a.numerator_at(values), p), mod(b.numerator_at(values), p), p);
    good += points != 0 ? 1 : 0;
    divisible += points != 0 && points % n == 0 ? 1 : 0;
  }
  return divisible / good;
}

/// A larger group has a point P outside G with lP = Q in G, for a prime l. Both can be taken to
/// have an order that is a power of l, and Q matters only modulo lG. Each method gives polynomials,
/// one of which has the x of P as a root.
class Covers {
 public:
  Covers(const FamilyEquation& family, const GenericTorsion& generic)
      : a_{family.short_model().a},
        b_{family.short_model().b},
        model_{0, 0, 0, a_.f, b_.f},
        group_(generic.group) {
    for (const auto& [x, y] : generic.generators)
      generators_.emplace_back(Point<RationalFunction>{x, y});
  }

  /// Mazur's theorem must leave room for a group of l times the order.
  [[nodiscard]] bool allows(int l) const { return stretches(l) || (l == 2 && splits()); }

  [[nodiscard]] std::vector<Bounded> polynomials(int l) const {
    if (l == 2) return for_two();
    if (exponent(group_) % l != 0) return {primitive_division_value(l, x_, a_, b_)};
    // Only Z/3 grows so. The x of 3P is x - psi_2 psi_4 / psi_3^2.
    return {(x_ - x_of(generators_[0])) * pow(primitive_division_value(3, x_, a_, b_), 2) -
            4 * cubic() * primitive_division_value(4, x_, a_, b_)};
  }

 private:
  using Element = CurvePoint<RationalFunction>;

  [[nodiscard]] bool stretches(int l) const {
    return group_with_exponent(l * exponent(group_), is_cyclic(group_)).has_value();
  }
  [[nodiscard]] bool splits() const {
    return is_cyclic(group_) && group_with_exponent(exponent(group_), false).has_value();
  }
  [[nodiscard]] Bounded cubic() const { return (x_ * x_ + a_) * x_ + b_; }
  static Bounded x_of(const Element& point) { return {point.value().x.numerator()}; }

  /// The x of 2P is that of Q.
  [[nodiscard]] Bounded halves_of(const Element& q) const {
    return pow(3 * x_ * x_ + a_, 2) - 4 * cubic() * (2 * x_ + x_of(q));
  }

  [[nodiscard]] std::vector<Bounded> for_two() const {
    const int n = exponent(group_);
    if (n % 2 == 1) return {cubic()};
    const Element& last = generators_.back();
    std::vector<Bounded> all;
    if (splits())
      all.push_back({cubic().f.divided_by((x_ - x_of(model_.multiple(last, n / 2))).f)});
    if (!stretches(2)) return all;
    all.push_back(halves_of(model_.multiple(last, n % 3 == 0 ? 3 : 1)));
    if (!is_cyclic(group_)) all.push_back(halves_of(model_.sum(last, generators_[0])));
    if (group_ == Group::z2xz2) all.push_back(halves_of(generators_[0]));
    return all;
  }

  Bounded x_{Multivariate::variable(x_variable)};
  Bounded a_;
  Bounded b_;
  Weierstrass<RationalFunction> model_;
  Group group_;
  std::vector<Element> generators_;
};

/// A test for each irreducible factor, since their product may have a root modulo every prime. None
/// if the polynomials are too large to factor in a moment.
std::vector<ExceptionTest> tests_by_factors(const Covers& covers, int l, Word divisor) {
  constexpr Word max_bits = 2'000'000;
  std::vector<ExceptionTest> tests;
  try {
    for (const Bounded& polynomial : covers.polynomials(l)) {
      if (polynomial.f.size() * polynomial.f.numerator_bits() > max_bits) return {};
      for (const Multivariate& factor : polynomial.f.factors()) {
        if (tests.empty() || tests.back().cover != factor.primitive_part())
          tests.push_back({divisor, factor.primitive_part()});
      }
    }
  } catch (const TooManyTerms&) {
    return {};
  }
  return tests;
}

}  // namespace

std::vector<ExceptionTest> exception_tests(const FamilyEquation& family,
                                           const GenericTorsion& generic) {
  // A count costs less to look up than a root costs to find, and is used where it tells members
  // apart.
  constexpr double weak_share = 0.72;
  const Covers covers(family, generic);
  std::vector<ExceptionTest> tests;
  for (const int l : {2, 3, 5, 7}) {
    if (!covers.allows(l)) continue;
    const Word divisor = Word{l} * order(generic.group);
    const bool is_even = order(generic.group) % 2 == 0;
    const double share = share_divisible_by(divisor, family);
    const bool needs_covers = l == 2 ? is_even : share > weak_share;
    std::vector<ExceptionTest> found =
        needs_covers ? tests_by_factors(covers, l, divisor) : std::vector<ExceptionTest>();
    if (found.empty()) found.push_back({divisor});
    for (ExceptionTest& test : found) test.share_divisible = share;
    tests.insert(tests.end(), found.begin(), found.end());
  }
  return tests;
}

}  // namespace ectors::math
