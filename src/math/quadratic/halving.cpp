// Let r, r2 and r3 be square roots of X less each root of the cubic, where r^2 = X. A half of (X,
// y) has X + r2 r3 + r (r2 + r3) for its own X. Here r r2 r3 = y up to sign, and so s = r2 + r3 has
// s^2 = 2X + A + 2 r2 r3. If the half lies in a field, so do r and s.
#include <algorithm>
#include <cstddef>

#include "math/quadratic/halving.hpp"

namespace ectors::math {

Halving::Halving(const ShortCurve<Integer>& curve, const Integer& root)
    : root_(root), a_(3 * root), b_(3 * root * root + curve.a) {}

std::vector<QuadraticNumber> Halving::halves_of(const QuadraticPoint& point,
                                                const Integer& d) const {
  const auto& [x, y] = point;
  const auto r = square_root_in(d, x == 0 ? Rational(b_) : x);
  if (!r) return {};
  if (x == 0) return {*r, -*r};
  std::vector<QuadraticNumber> halves;
  for (const QuadraticNumber& product : {y / *r, -y / *r}) {
    if (const auto s = square_root_in(d, 2 * (x + product) + Rational(a_)))
      halves.insert(halves.end(), {x + product + *r * *s, x + product - *r * *s});
  }
  return halves;
}

std::vector<Rational> Halving::fields_of_halves(const Point<Integer>& point) const {
  const Integer x = point.x - root_;
  const auto r = exact_sqrt(x == 0 ? b_ : x);
  if (!r) return {x == 0 ? b_ : x};
  const Rational product = x == 0 ? *r : Rational(point.y, *r);
  return {2 * (x + product) + a_, 2 * (x - product) + a_};
}

void Halving::add_points_at(const QuadraticNumber& x, int order, const Integer& d,
                            std::vector<TorsionPoint<QuadraticNumber>>& points) const {
  if (std::ranges::any_of(points, [&](const auto& known) { return known.point.x == x; })) return;
  const auto y = square_root_in(d, ((x + Rational(a_)) * x + Rational(b_)) * x);
  if (y) points.push_back({{x, *y}, order});
  if (y && order > 2) points.push_back({{x, -*y}, order});
}

std::vector<TorsionPoint<QuadraticNumber>> Halving::points_over(const Integer& d,
                                                                Word bound) const {
  std::vector<TorsionPoint<QuadraticNumber>> points{{{0, 0}, 2}};
  if (const auto root = square_root_in(d, Rational(field_of_roots()))) {
    for (const QuadraticNumber& difference : {*root, -*root})
      points.push_back({{(difference - Rational(a_)) / 2, 0}, 2});
  }
  for (std::size_t i = 0; i < points.size() && std::ssize(points) + 1 < (bound & -bound); ++i) {
    for (const QuadraticNumber& x : halves_of(points[i].point, d))
      add_points_at(x, 2 * points[i].order, d, points);
  }
  for (auto& entry : points) entry.point.x = entry.point.x + Rational(root_);
  return points;
}

}  // namespace ectors::math
