#include "math/torsion/hensel_method.hpp"

#include "math/torsion/bound.hpp"
#include "math/torsion/hensel.hpp"

namespace ectors::math {
namespace {

template <class Int, class Observer>
class HenselMethod {
 public:
  HenselMethod(const ShortCurve<Int>& curve, Observer& observer,
               std::span<const TorsionPoint<Int>> known = {})
      : curve_(curve), observer_(observer), known_(known) {}

  std::optional<Torsion<Int>> run() {
    std::optional<Torsion<Int>> found;
    if (!bound_.compute(curve_, observer_)) return found;
    Torsion<Int>& torsion = found.emplace();
    torsion.good_prime = bound_.least().p;
    torsion.points_mod_p = bound_.least().points;
    if (bound_.exceeds_two()) {
      choose_generators(curve_, all_points(), torsion);
    } else if (bound_.allows(2)) {
      if (auto point = point_of_order(2, 2)) {
        torsion.group = Group::z2;
        torsion.generators[0] = std::move(*point);
      }
    }
    return found;
  }

 private:
  /// Builds a point of the greatest order, one prime at a time.
  [[gnu::noinline]] HalfOfPoints<Int> all_points() {
    HalfOfPoints<Int> involutions = two_torsion();
    const bool cyclic = involutions.all().size() < 3;
    TorsionPoint<Int> generator{{}, 1};
    if (!involutions.all().empty()) {
      generator = involutions.all().front();
      for (const int m : {8, 4}) {
        if (generator.order > 2 || !bound_.allows(cyclic ? m : 2 * m)) continue;
        if (auto point = point_of_order(m, 2)) generator = {std::move(*point), m};
      }
    }
    // By Mazur's theorem the odd part is cyclic, and its order is a prime power.
    for (const int m : {9, 3, 5, 7}) {
      if (!bound_.allows(m) || !group_with_exponent(m * generator.order, cyclic)) continue;
      if (auto point = point_of_order(m, m == 9 ? 3 : m)) {
        if (generator.order > 1) point = integral_sum(curve_, generator.point, *point).value();
        generator = {std::move(*point), m * generator.order};
        break;
      }
    }
    if (generator.order <= 2) return involutions;
    if (cyclic) return span_of<Int>(curve_, generator.point, generator.order, nullptr);
    const Point<Int> in_span = torsion_multiple(curve_, generator.point, generator.order / 2);
    const auto& extra = involutions.all()[involutions.all().front().point == in_span ? 1 : 0];
    return span_of(curve_, generator.point, generator.order, &extra.point);
  }

  HalfOfPoints<Int> two_torsion() {
    HalfOfPoints<Int> points;
    if (!bound_.allows(2)) return points;
    lift_points(2, 2, [&](Point<Int> point) {
      points.add(std::move(point), 2);
      return bound_.allows(4) && points.all().size() < 2;
    });
    // The three roots of the cubic add up to 0.
    if (const auto two = points.all(); two.size() == 2) {
      points.add({-two[0].point.x - two[1].point.x, 0}, 2);
    }
    return points;
  }

  std::optional<Point<Int>> point_of_order(int m, int l) {
    std::optional<Point<Int>> found;
    lift_points(m, l, [&](Point<Int> point) {
      found = std::move(point);
      return false;
    });
    return found;
  }

  /// Passes each rational point of order m, a power of the prime l, to `accept` for as long as
  /// that returns true. Each reduces to a point of order m, so it is enough to lift those.
  template <class Accept>
  void lift_points(int m, int l, const Accept& accept) {
    for (const auto& [point, order] : known_) {
      if (order == m && !accept(point)) return;
    }
    const Reduction& reduction = bound_.best_for(l);
    const Word p = reduction.p;
    const Word bound_bits = torsion_x_bits(curve_, m);
    observer_.seeking(m, reduction, bound_bits);
    const Word precision = precision_for(p, bound_bits + 1);
    const DivisionPolynomial<Int> polynomial{m, curve_};
    for (Word root = next_root(m, reduction, 0); root < p;
         root = next_root(m, reduction, root + 1)) {
      // A simple root has one lift.
      if (std::ranges::any_of(known_, [&](const TorsionPoint<Int>& known) {
            return known.order == m && mod(known.point.x, p) == root;
          }))
        continue;
      const auto lifted = lift_root(polynomial, root, p, precision, observer_);
      Point<Int> candidate{2 * lifted.x > lifted.modulus ? lifted.x - lifted.modulus : lifted.x, 0};
      const Verdict verdict =
          bit_length(candidate.x) > bound_bits ? Verdict::too_large : complete(candidate, m);
      observer_.judged(candidate, verdict);
      if (verdict == Verdict::accepted && !accept(std::move(candidate))) return;
    }
  }

  /// The least x >= from of a point of order m over F_p, or p if there is none.
  static Word next_root(int m, const Reduction& reduction, Word from) {
    if (m == 2) return SmallPrimeTables::next_root(reduction, from);
    const Word p = reduction.p;
    const DivisionPolynomial<Word> polynomial{m, {reduction.a, reduction.b}};
    Word x = from;
    while (x < p && (!SmallPrimeTables::has_point_at(reduction, x) || polynomial.value(x, p) != 0))
      ++x;
    return x;
  }

  /// The exact check over Z, which also finds y.
  Verdict complete(Point<Int>& candidate, int m) const {
    const auto y_squared = curve_.cubic(candidate.x);
    if (m == 2) return y_squared == 0 ? Verdict::accepted : Verdict::not_a_root;
    auto y = exact_sqrt(y_squared);
    if (!y) return Verdict::irrational_y;
    candidate.y = static_cast<Int>(std::move(*y));
    return order_of_point(curve_, candidate).finite == m ? Verdict::accepted : Verdict::wrong_order;
  }

  const ShortCurve<Int>& curve_;
  Observer& observer_;
  std::span<const TorsionPoint<Int>> known_;
  TorsionBound bound_;
};

}  // namespace

// Most calls lift one point of order 2. Flattened, they do so with a constant for that order.
[[gnu::flatten]] std::optional<Torsion<Word>> hensel_torsion(const ShortCurve<Word>& curve) {
  Unobserved nobody;
  return HenselMethod(curve, nobody).run();
}

std::optional<Torsion<Integer>> hensel_torsion(const ShortCurve<Integer>& curve) {
  const auto small = narrowed(curve);
  Unobserved nobody;
  if (!small) return HenselMethod(curve, nobody).run();
  const auto found = hensel_torsion(*small);
  if (!found) return std::nullopt;
  const auto& [first, second] = found->generators;
  return Torsion<Integer>{found->group,
                          found->good_prime,
                          found->points_mod_p,
                          {{{first.x, first.y}, {second.x, second.y}}}};
}

std::optional<Torsion<Integer>> hensel_torsion(const ShortCurve<Integer>& curve, Steps& steps) {
  return HenselMethod(curve, steps).run();
}

template <class Int>
Torsion<Int> torsion_beyond(const ShortCurve<Int>& curve, const HalfOfPoints<Int>& subgroup) {
  Unobserved nobody;
  return HenselMethod(curve, nobody, subgroup.all()).run().value();
}

template Torsion<Word> torsion_beyond(const ShortCurve<Word>&, const HalfOfPoints<Word>&);
template Torsion<Integer> torsion_beyond(const ShortCurve<Integer>&, const HalfOfPoints<Integer>&);

}  // namespace ectors::math
