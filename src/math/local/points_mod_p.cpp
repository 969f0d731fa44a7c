#include "math/local/points_mod_p.hpp"

#include "math/curve/notation.hpp"
#include "math/local/point_count.hpp"
#include "math/local/reduce.hpp"

namespace ectors::math {

PointsModP::PointsModP(const RationalCurve& curve, const Integer& p)
    : p_(field_prime(p)),
      field_(p_),
      order_(reduce(curve, p).order),
      order_factors_(factor(order_)) {
  if (const auto other = other_model_at(curve, p_)) {
    throw InputError("the model is not minimal at " + to_string(p) +
                     ", so its points there are not those of the curve; give a point of " +
                     to_string(*other));
  }
  leading_ = residue(curve.leading());
  const auto& [a1, a2, a3, a4, a6] = curve.coefficients();
  model_ = {residue(a1), residue(a2), leading_ * residue(a3), leading_ * residue(a4),
            leading_ * leading_ * residue(a6)};
}

PointsModP::Residue PointsModP::residue(const Rational& q) const {
  return field_.element(mod(q.numerator(), p_)) / field_.element(mod(q.denominator(), p_));
}

bool PointsModP::is_smooth_point(const Point<Residue>& point) const {
  const auto& [x, y] = point;
  return model_.contains(point) && (point != model_.negative(point) ||
                                    (3 * x + 2 * model_.a2) * x + model_.a4 != model_.a1 * y);
}

CurvePoint<PointsModP::Residue> PointsModP::monic(const Element& point) const {
  if (!point) return std::nullopt;
  return Point<Residue>{leading_ * field_.element(point->x), leading_ * field_.element(point->y)};
}

PointsModP::Element PointsModP::given(const CurvePoint<Residue>& point) const {
  if (!point) return std::nullopt;
  return Point<Word>{static_cast<Word>((point->x / leading_).value),
                     static_cast<Word>((point->y / leading_).value)};
}

PointsModP::Element PointsModP::point(const std::array<Rational, 3>& coordinates) const {
  Integer denominator = 1;
  Integer common = 0;
  for (const Rational& q : coordinates) {
    denominator = lcm(denominator, q.denominator());
    common = gcd(common, q.numerator());
  }
  const auto primitive = [&](std::size_t i) {
    return residue(coordinates.at(i) * Rational(denominator, common));
  };
  const Residue z = primitive(2);
  if (z.value == 0 && primitive(0).value == 0) return std::nullopt;
  if (z.value != 0) {
    const Point<Residue> point{leading_ * primitive(0) / z, leading_ * primitive(1) / z};
    if (is_smooth_point(point)) return given(point);
    if (model_.contains(point))
      throw InputError("the point is singular modulo " + std::to_string(p_) +
                       ", and so is not in the group");
  }
  throw InputError("the point is not on the curve modulo " + std::to_string(p_));
}

Word PointsModP::order_of(const Element& point) const {
  Word order = order_;
  for (const PrimePower& power : order_factors_) {
    const auto l = static_cast<Word>(power.prime);
    while (order % l == 0 && !model_.multiple(monic(point), order / l)) order /= l;
  }
  return order;
}

std::vector<TorsionPoint<Word>> PointsModP::points() const {
  if (p_ >= max_listed_field)
    throw InputError("the points are listed only for a prime below " +
                     std::to_string(max_listed_field));
  std::vector<TorsionPoint<Word>> all;
  for (Word i = 0; i < p_; ++i) {
    const Residue x = leading_ * field_.element(i);
    // In characteristic 2 there is no square to complete, and one of these two is a root if any is.
    const Residue zero = field_.element(0);
    const auto y = p_ > 2 ? field_.solve_quadratic(model_.linear(x), model_.cubic(x))
                   : model_.contains({x, zero}) ? zero
                                                : field_.element(1);
    if (!y || !is_smooth_point({x, *y})) continue;
    const Point<Word> first = given(Point<Residue>{x, *y}).value();
    const Point<Word> second = given(model_.negative({x, *y})).value();
    const auto order = static_cast<int>(order_of(first));
    all.push_back({{i, std::min(first.y, second.y)}, order});
    if (first != second) all.push_back({{i, std::max(first.y, second.y)}, order});
  }
  return all;
}

}  // namespace ectors::math
