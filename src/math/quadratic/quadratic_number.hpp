// An element u + v w of a quadratic field, where w^2 = d.
#pragma once

#include <optional>
#include <string>
#include <utility>

#include "math/arith/rational.hpp"

namespace ectors::math {

struct QuadraticNumber {
  QuadraticNumber(Rational rational = 0) : u(std::move(rational)) {}
  QuadraticNumber(int small) : u(small) {}
  QuadraticNumber(Rational rational, Rational irrational, Integer square)
      : u(std::move(rational)), v(std::move(irrational)), d(std::move(square)) {}

  Rational u;
  Rational v;
  /// It may be 0 if v is.
  Integer d;

  [[nodiscard]] Rational norm() const { return u * u - v * v * d; }

  QuadraticNumber operator-() const { return {-u, -v, d}; }

  friend QuadraticNumber operator+(const QuadraticNumber& m, const QuadraticNumber& n) {
    return {m.u + n.u, m.v + n.v, m.d == 0 ? n.d : m.d};
  }
  friend QuadraticNumber operator-(const QuadraticNumber& m, const QuadraticNumber& n) {
    return m + -n;
  }
  friend QuadraticNumber operator*(const QuadraticNumber& m, const QuadraticNumber& n) {
    return {m.u * n.u + m.v * n.v * m.d, m.u * n.v + m.v * n.u, m.d == 0 ? n.d : m.d};
  }

  /// Assumes that n is not 0.
  friend QuadraticNumber operator/(const QuadraticNumber& m, const QuadraticNumber& n) {
    const Rational norm = n.norm();
    return m * QuadraticNumber(n.u / norm, -n.v / norm, n.d);
  }

  friend bool operator==(const QuadraticNumber& m, const QuadraticNumber& n) {
    return m.u == n.u && m.v == n.v;
  }
};

/// A square root in Q(sqrt d), if there is one.
std::optional<QuadraticNumber> square_root_in(const Integer& d, const QuadraticNumber& n);

/// As gp reads it, such as "1/2 - 3*w".
std::string to_string(const QuadraticNumber& n);

}  // namespace ectors::math
