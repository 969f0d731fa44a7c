// The invariants of E(F_q), given its order. Random points set the time, and a Weil pairing proves
// the answer, as Miller showed.
#pragma once

#include <algorithm>
#include <numeric>
#include <random>

#include "math/arith/factor.hpp"
#include "math/curve/weierstrass.hpp"

namespace ectors::math {

template <class Field>
class GroupStructure {
 public:
  GroupStructure(const Field& field, const Weierstrass<Word>& model)
      : field_(field),
        curve_{field.element(model.a1), field.element(model.a2), field.element(model.a3),
               field.element(model.a4), field.element(model.a6)} {}

  /// The m for which the group is Z/m x Z/(order / m) and m^2 divides the order.
  Word first_invariant(Word q, Word order) {
    // By the Weil pairing, m divides q - 1.
    Word m = 1;
    for (const PrimePower& power : factor(std::gcd(order, q - 1))) {
      const auto l = static_cast<Word>(power.prime);
      const Word sylow_order = pow(l, valuation(order, l));
      if (sylow_order > l) m *= sylow_invariant(l, sylow_order, order / sylow_order);
    }
    return m;
  }

 private:
  using Element = typename Field::Element;
  using Multiple = CurvePoint<Element>;

  /// Two points with greatest order n, whose pairing has order d, generate Z/d x Z/n.
  Word sylow_invariant(Word l, Word sylow_order, Word cofactor) {
    while (true) {
      const Multiple p = curve_.multiple(random_point(), cofactor);
      if (order_of(p, l) == sylow_order) return 1;
      const Multiple q = curve_.multiple(random_point(), cofactor);
      if (!p || !q) continue;
      const Word n = std::max(order_of(p, l), order_of(q, l));
      Word d = 1;
      for (Element root = weil_pairing(*p, *q, n); root != field_.element(1); root = pow(root, l)) {
        d *= l;
      }
      if (d * n == sylow_order) return d;
    }
  }

  Point<Element> random_point() {
    while (true) {
      const Element x = field_.random(generator_);
      if (const auto y = field_.solve_quadratic(curve_.linear(x), curve_.cubic(x))) {
        return generator_() % 2 == 0 ? Point<Element>{x, *y} : curve_.negative({x, *y});
      }
    }
  }

  /// Assumes that the order is a power of l.
  [[nodiscard]] Word order_of(Multiple point, Word l) const {
    Word order = 1;
    for (; point; point = curve_.multiple(point, l)) order *= l;
    return order;
  }

  [[nodiscard]] Element weil_pairing(const Point<Element>& p, const Point<Element>& q,
                                     Word n) const {
    const auto at_q = miller_function(p, q, n);
    const auto at_p = miller_function(q, p, n);
    if (!at_q || !at_p) return field_.element(1);
    return n % 2 == 0 ? *at_q / *at_p : -(*at_q / *at_p);
  }

  /// The function with divisor n(P) - n(O), at Q. Nothing if one of its lines passes through Q,
  /// which is then a multiple of P.
  [[nodiscard]] std::optional<Element> miller_function(const Point<Element>& p,
                                                       const Point<Element>& q, Word n) const {
    Element numerator = field_.element(1);
    Element denominator = numerator;
    const auto add = [&](const Multiple& first, const Multiple& second) -> Multiple {
      if (!first || !second) return curve_.sum(first, second);
      const auto slope = curve_.slope(*first, *second);
      numerator = numerator * (slope ? q.y - first->y - *slope * (q.x - first->x) : q.x - first->x);
      if (!slope) return std::nullopt;
      const Point<Element> sum = curve_.sum_along(*first, *second, *slope);
      denominator = denominator * (q.x - sum.x);
      return sum;
    };
    Multiple multiple = p;
    for (Word bit = bit_length(n) - 2; bit >= 0; --bit) {
      numerator = numerator * numerator;
      denominator = denominator * denominator;
      multiple = add(multiple, multiple);
      if ((n >> bit & 1) != 0) multiple = add(multiple, p);
    }
    if (numerator * denominator == field_.element(0)) return std::nullopt;
    return numerator / denominator;
  }

  const Field& field_;
  Weierstrass<Element> curve_;
  std::mt19937_64 generator_{1};
};

}  // namespace ectors::math
