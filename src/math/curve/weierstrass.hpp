// y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a4 x + a6 over any ring, and its group law over any field.
#pragma once

#include <optional>

#include <array>
#include "ectors/torsion.hpp"

namespace ectors::math {

/// A point of a curve, where nothing stands for the point at infinity.
template <class Field>
using CurvePoint = std::optional<Point<Field>>;

template <class Ring>
struct Weierstrass {
  Ring a1;
  Ring a2;
  Ring a3;
  Ring a4;
  Ring a6;

  [[nodiscard]] Ring b2() const { return a1 * a1 + 4 * a2; }
  [[nodiscard]] Ring b4() const { return a1 * a3 + 2 * a4; }
  [[nodiscard]] Ring b6() const { return a3 * a3 + 4 * a6; }
  [[nodiscard]] Ring c4() const { return b2() * b2() - 24 * b4(); }
  [[nodiscard]] Ring c6() const {
    const Ring b = b2();
    return b * (36 * b4() - b * b) - 216 * b6();
  }

  [[nodiscard]] Ring b8() const {
    return (a1 * a1 + 4 * a2) * a6 + a3 * (a2 * a3 - a1 * a4) - a4 * a4;
  }
  [[nodiscard]] Ring discriminant() const {
    const Ring b = b2();
    return b * (9 * b4() * b6() - b * b8()) - 8 * b4() * b4() * b4() - 27 * b6() * b6();
  }

  /// The model after x -> x + r and y -> y + sx + t.
  [[nodiscard]] Weierstrass translated(const Ring& r, const Ring& s, const Ring& t) const {
    return {a1 + 2 * s, a2 - s * a1 + 3 * r - s * s, a3 + r * a1 + 2 * t,
            a4 - s * a3 + 2 * r * a2 - (t + r * s) * a1 + 3 * r * r - 2 * s * t,
            cubic(r) - t * (linear(r) + t)};
  }

  [[nodiscard]] std::array<const Ring*, 5> all() const { return {&a1, &a2, &a3, &a4, &a6}; }

  /// The two sides, as y^2 + linear(x) y = cubic(x).
  [[nodiscard]] Ring linear(const Ring& x) const { return a1 * x + a3; }
  [[nodiscard]] Ring cubic(const Ring& x) const { return ((x + a2) * x + a4) * x + a6; }
  [[nodiscard]] bool contains(const Point<Ring>& p) const {
    return (p.y + linear(p.x)) * p.y == cubic(p.x);
  }

  [[nodiscard]] Point<Ring> negative(const Point<Ring>& p) const {
    return {p.x, -(p.y + linear(p.x))};
  }

  /// The slope of the chord or tangent through two points, or nothing if it is vertical.
  [[nodiscard]] std::optional<Ring> slope(const Point<Ring>& p, const Point<Ring>& q) const {
    if (p.x != q.x) return (q.y - p.y) / (q.x - p.x);
    if (q == negative(p)) return std::nullopt;
    return ((3 * p.x + 2 * a2) * p.x + a4 - a1 * p.y) / (2 * p.y + linear(p.x));
  }

  /// P + Q, given the slope of the line through them.
  [[nodiscard]] Point<Ring> sum_along(const Point<Ring>& p, const Point<Ring>& q,
                                      const Ring& slope) const {
    const Ring x = (slope + a1) * slope - a2 - p.x - q.x;
    return negative({x, p.y + slope * (x - p.x)});
  }

  [[nodiscard]] CurvePoint<Ring> sum(const CurvePoint<Ring>& p, const CurvePoint<Ring>& q) const {
    if (!p) return q;
    if (!q) return p;
    const auto line = slope(*p, *q);
    if (!line) return std::nullopt;
    return sum_along(*p, *q, *line);
  }

  /// nP for n >= 0.
  [[nodiscard]] CurvePoint<Ring> multiple(const CurvePoint<Ring>& p, std::int64_t n) const {
    if (n == 0) return std::nullopt;
    const auto half = multiple(p, n / 2);
    return n % 2 == 0 ? sum(half, half) : sum(sum(half, half), p);
  }
};

}  // namespace ectors::math
