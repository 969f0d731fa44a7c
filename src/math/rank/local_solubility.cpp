#include "math/rank/local_solubility.hpp"

#include <deque>

#include "math/arith/inequalities.hpp"
#include "math/arith/modular.hpp"
#include "math/arith/residue_roots.hpp"

namespace ectors::math {
namespace {

/// Whether g, of degree at most 4, is a constant times a square modulo an odd p.
bool is_scaled_square_modulo(const Polynomial& g, const Integer& p) {
  Word degree = g.degree();
  while (divides(p, g.coefficient(degree))) --degree;
  const Integer a = g.coefficient(degree);
  if (degree % 2 == 1 || degree == 0) return degree == 0;
  const Integer b = g.coefficient(degree - 1);
  const Integer middle = 4 * a * g.coefficient(degree - 2) - b * b;
  if (degree == 2) return divides(p, middle);
  // 64 a^3 g = (8 a^2 t^2 + 4abt + middle)^2 in its first three terms.
  return divides(p, 8 * a * a * g.coefficient(1) - b * middle) &&
         divides(p, 64 * pow(a, 3) * g.coefficient(0) - middle * middle);
}

/// For an odd p, a t at which g is a nonzero square modulo p. Assumes that g is not 0 modulo p.
std::optional<Integer> residue_point(const Polynomial& g, const Integer& p) {
  // Unless g is a constant times a square, Weil's bound gives such a t to every p past this.
  constexpr Word largest_exception = 50;
  constexpr Word values_that_tell = 8;
  for (Integer t = 0; t < p; ++t) {
    if (legendre(g(t), p) == 1) return t;
    if (t == values_that_tell && p > largest_exception && is_scaled_square_modulo(g, p)) break;
  }
  return std::nullopt;
}

/// What one look at a disc of Z_p shows: a point, or the smaller discs that may have one.
struct Outlook {
  std::optional<Integer> point;
  std::vector<Integer> centres;
};

Outlook outlook_at_odd_prime(const Polynomial& g, const Integer& p) {
  const Word power = valuation(g.content(), p);
  const Polynomial primitive = g.divided_by(pow(p, power));
  if (auto t = power % 2 == 0 ? residue_point(primitive, p) : std::nullopt) return {std::move(t)};
  return {{}, roots_modulo(primitive, p)};
}

Outlook outlook_at_two(const Polynomial& g) {
  const Integer constant = g.coefficient(0);
  if (constant != 0) {
    if (square_class(constant, 2) == 0) return {0};
    const Word size = valuation(constant, 2);
    // Then every value has the class of this one.
    if (valuation((g - constant).content(), 2) >= size + (size % 2 == 1 ? 1 : 3)) return {};
  }
  return {{}, {0, 1}};
}

Ratio real_point(const BinaryForm& quartic) {
  if (quartic[4] > 0) return {1, 0};
  Integer reach = 2;
  for (Word i = 0; i < 4; ++i) reach += abs(quartic[i]);
  for (Integer z = 1;; z = z * z * 16) {
    const IntervalList positive =
        where_nonnegative(quartic.f.homogenized(z, 4) - 1, {{-reach * z, reach * z}});
    if (!positive.empty()) return {positive.front().lo, z};
  }
}

}  // namespace

std::optional<Ratio> p_adic_point(const BinaryForm& quartic, const Integer& p) {
  // Breadth first. Discs go on dividing only around a root, and near one there are points.
  std::deque<ChangedForm> discs(2, {quartic});
  discs.back().swap_variables();
  discs.back().substitute(0, p);
  for (; !discs.empty(); discs.pop_front()) {
    const ChangedForm& disc = discs.front();
    const auto [t, centres] =
        p == 2 ? outlook_at_two(disc.form.f) : outlook_at_odd_prime(disc.form.f, p);
    if (t) return Ratio{disc.old_x.f(*t), disc.old_z.f(*t)};
    for (const Integer& centre : centres) discs.emplace_back(disc).substitute(centre, p);
  }
  return std::nullopt;
}

Ratio local_point(const BinaryForm& quartic, const Integer& place) {
  return place == real_place ? real_point(quartic) : p_adic_point(quartic, place).value();
}

}  // namespace ectors::math
