#include "math/rank/descent.hpp"

#include <set>

#include "math/arith/factor.hpp"
#include "math/rank/quartic_search.hpp"
#include "math/rank/selmer.hpp"
#include "math/rank/square_classes.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/rational_torsion.hpp"

namespace ectors {
namespace {

std::vector<TorsionPoint<Integer>> torsion_points_of(const RationalCurve& curve) {
  return torsion_points(curve.short_model(), hensel_torsion(curve.short_model()).value());
}

/// One of the two curves y^2 = x^3 + Ax^2 + Bx. The classes of the x of its points form a group
/// that lies between what has been found and the Selmer group.
class Side {
 public:
  Side(Integer a, Integer b, const std::vector<Integer>& primes)
      : a_(std::move(a)), b_(std::move(b)), primes_(primes), selmer_(selmer_basis(a_, b_, primes)) {
    const RationalCurve curve({0, a_, 0, b_, 0});
    for (const auto& torsion : torsion_points_of(curve)) {
      const Integer x = curve.from_short(torsion.point).x.numerator();
      found_.insert(squarefree_part(x == 0 ? b_ : x), primes_);
    }
  }

  [[nodiscard]] int selmer_dimension() const { return static_cast<int>(selmer_.size()); }

  /// Points that each double the group found.
  std::vector<Point<Rational>> search(Word effort) {
    // Past this many quartics the bound shrinks, so that the time does not grow.
    constexpr Word quartics_at_full_effort = 64;
    const std::vector<Integer> classes = selmer_elements();
    const Word last = std::clamp<Word>(
        static_cast<Word>(
            floor_sqrt(Wide{effort} * effort * quartics_at_full_effort / std::ssize(classes))),
        1, effort);
    std::vector<Point<Rational>> points;
    for (Word bound = 0; bound < last;) {
      bound = std::min(last, 4 * bound + 16);
      for (const Integer& d : classes) {
        if (found_.contains(d)) continue;
        if (auto point = search_quartic(d, a_, floor_div(b_, d), bound)) {
          found_.insert(d, primes_);
          points.push_back(std::move(*point));
        }
      }
    }
    return points;
  }

 private:
  /// Assumes that only primes of B have an odd power in n.
  [[nodiscard]] Integer squarefree_part(const Integer& n) const {
    Integer part = n < 0 ? -1 : 1;
    for (const Integer& p : primes_) part *= valuation(n, p) % 2 == 1 ? p : 1;
    return part;
  }

  /// All of them, or the first thousand.
  [[nodiscard]] std::vector<Integer> selmer_elements() const {
    std::vector<Integer> elements{1};
    for (std::size_t i = 0; i < std::min<std::size_t>(selmer_.size(), 10); ++i) {
      for (std::size_t k = 0; k < std::size_t{1} << i; ++k) {
        elements.push_back(class_product(elements[k], selmer_[i]));
      }
    }
    return elements;
  }

  Integer a_;
  Integer b_;
  const std::vector<Integer>& primes_;
  std::vector<Integer> selmer_;
  ClassSpan found_;
};

std::vector<Integer> bad_primes(const Integer& a, const Integer& b) {
  constexpr Word max_bits = 10'000;
  std::set<Integer> primes{2};
  for (const Integer& n : {b, a * a - 4 * b}) {
    const auto factors = bit_length(n) > max_bits ? std::nullopt : try_factor(n);
    if (!factors) {
      throw std::runtime_error(
          "the descent on y^2 = x^3 + Ax^2 + Bx needs the primes of B and A^2 - 4B, which are too "
          "hard to factor");
    }
    for (const PrimePower& power : *factors) primes.insert(power.prime);
  }
  return {primes.begin(), primes.end()};
}

/// Through the isogeny with kernel (root, 0) on the short model.
RankBounds<Rational> descend(const RationalCurve& curve, const Integer& root, Word effort) {
  Integer a = 3 * root;
  Integer b = a * root + curve.short_model().a;
  const std::vector<Integer> primes = bad_primes(a, b);
  // A smaller model has smaller solutions.
  Integer u = 1;
  for (const Integer& p : primes) {
    for (; divides(pow(p, 2), a) && divides(pow(p, 4), b); u *= p) {
      a = floor_div(a, pow(p, 2));
      b = floor_div(b, pow(p, 4));
    }
  }
  const Integer dual_b = a * a - 4 * b;
  Side side(a, b, primes);
  Side dual(-2 * a, dual_b, primes);

  // 2^rank is a quarter of the product of the two groups' orders, and the torsion makes up the 4.
  RankBounds<Rational> bounds{0, side.selmer_dimension() + dual.selmer_dimension() - 2,
                              side.search(effort)};
  for (const auto& [x, y] : dual.search(effort)) {
    bounds.points.push_back({y * y / (4 * x * x), y * (x * x - dual_b) / (8 * x * x)});
  }
  for (auto& point : bounds.points) {
    point = curve.from_short(Point<Rational>{point.x * pow(u, 2) + root, point.y * pow(u, 3)});
  }
  bounds.lower = static_cast<int>(bounds.points.size());
  return bounds;
}

}  // namespace

RankBounds<Rational> rank_bounds(const RationalCurve& curve, Word effort) {
  std::optional<RankBounds<Rational>> best;
  for (const auto& [point, order] : torsion_points_of(curve)) {
    if (order != 2 || (best && best->lower == best->upper)) continue;
    RankBounds<Rational> bounds = descend(curve, point.x, effort);
    const int upper = best ? std::min(best->upper, bounds.upper) : bounds.upper;
    if (!best || bounds.lower > best->lower) best = std::move(bounds);
    best->upper = upper;
  }
  if (!best) {
    throw InputError(
        "the curve has no rational point of order 2, which descent by 2-isogeny needs");
  }
  return *best;
}

}  // namespace ectors
