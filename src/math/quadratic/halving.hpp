// The points over a quadratic field whose order is a power of 2, by halving.
#pragma once

#include <vector>

#include "math/quadratic/quadratic_number.hpp"
#include "math/torsion/subgroup.hpp"

namespace ectors::math {

using QuadraticPoint = Point<QuadraticNumber>;

/// A short model with a rational root e of its cubic. In X = x - e it is y^2 = X(X^2 + AX + B).
class Halving {
 public:
  Halving(const ShortCurve<Integer>& curve, const Integer& root);

  /// All of them over Q(sqrt d) but O, by increasing order. `bound` is a multiple of their number.
  [[nodiscard]] std::vector<TorsionPoint<QuadraticNumber>> points_over(const Integer& d,
                                                                       Word bound) const;

  /// Each quadratic field over which this rational point has a new half is Q(sqrt q) for one of
  /// these q.
  [[nodiscard]] std::vector<Rational> fields_of_halves(const Point<Integer>& point) const;

  /// The same for O.
  [[nodiscard]] Integer field_of_roots() const { return a_ * a_ - 4 * b_; }

 private:
  /// Adds the points of Q(sqrt d) that have this X, unless they are there.
  void add_points_at(const QuadraticNumber& x, int order, const Integer& d,
                     std::vector<TorsionPoint<QuadraticNumber>>& points) const;

  /// The X in Q(sqrt d) of the halves of a point (X, y).
  [[nodiscard]] std::vector<QuadraticNumber> halves_of(const QuadraticPoint& point,
                                                       const Integer& d) const;

  Integer root_;
  Integer a_;
  Integer b_;
};

}  // namespace ectors::math
