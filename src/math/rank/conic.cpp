#include "math/rank/conic.hpp"

#include <array>

#include "ectors/error.hpp"
#include "math/arith/factor.hpp"

namespace ectors::math {
namespace {

/// n = core * root^2.
struct SquarefreePart {
  Integer core;
  Integer root = 1;
  /// Those of the core.
  std::vector<Integer> primes;
};

SquarefreePart squarefree_part(const Integer& n, const std::vector<Integer>& known_primes) {
  const auto factors = try_factor_briefly(n, known_primes);
  if (!factors) throw TooHardToFactor("a conic of the second descent is too hard to solve");
  SquarefreePart part{n < 0 ? -1 : 1};
  for (const auto& [p, exponent] : *factors) {
    part.root *= pow(p, exponent / 2);
    if (exponent % 2 == 0) continue;
    part.core *= p;
    part.primes.push_back(p);
  }
  return part;
}

/// Assumes that there is one modulo each prime.
Integer square_root_modulo(const Integer& a, const std::vector<Integer>& primes) {
  Integer root;
  Integer modulus = 1;
  for (const Integer& p : primes) {
    const Integer here = Integer::from(fmpz_sqrtmod, mod(a, p).get(), p.get());
    root += modulus * mod((here - root) * Integer::from(fmpz_invmod, modulus.get(), p.get()), p);
    modulus *= p;
  }
  return root;
}

using Triple = std::array<Integer, 3>;

/// (u, v, w), not all 0, with u^2 = a v^2 + b w^2 for the two cores, by Lagrange's descent.
Triple solve_norm_equation(const SquarefreePart& a, const SquarefreePart& b) {
  if (a.core == 1) return {1, 1, 0};
  if (b.core == 1) return {1, 0, 1};
  if (abs(a.core) > abs(b.core)) {
    const auto [u, w, v] = solve_norm_equation(b, a);
    return {u, v, w};
  }
  if (b.core == -1) throw std::logic_error("a conic has no real point");
  // On the lattice r = ts modulo b, r^2 - as^2 = bm. Its shortest vector has |m| about |a|^(1/2).
  const Polynomial r_form =
      Polynomial::with_coefficients({square_root_modulo(a.core, b.primes), b.core});
  ChangedForm length{{r_form * r_form + abs(a.core), 2}};
  reduce_form(length);
  const Ratio shortest = length.form[2] <= length.form[0] ? Ratio{1, 0} : Ratio{0, 1};
  const Integer s = length.old_z(shortest);
  const Integer r = BinaryForm{r_form, 1}({length.old_x(shortest), s});
  const SquarefreePart m = squarefree_part(floor_div(r * r - a.core * s * s, b.core), {});
  if (abs(m.core) >= abs(b.core)) throw std::logic_error("a conic has no point");
  // Norms multiply.
  const auto [u, v, w] = solve_norm_equation(a, m);
  return {r * u + a.core * s * v, r * v + s * u, m.core * m.root * w};
}

/// (x, z, y), with no common factor.
Triple point_on(const BinaryForm& q, const Integer& k, const std::vector<Integer>& primes) {
  if (q[2] == 0) return {1, 0, 0};
  // (2ax + bz)^2 = (b^2 - 4ac) z^2 + 4ak y^2.
  const SquarefreePart first = squarefree_part(q[1] * q[1] - 4 * q[2] * q[0], primes);
  const SquarefreePart second = squarefree_part(4 * q[2] * k, primes);
  const auto [u, v, w] = solve_norm_equation(first, second);
  Triple point{(u * first.root - q[1] * v) * second.root, 2 * q[2] * v * second.root,
               2 * q[2] * w * first.root};
  const Integer common = gcd(gcd(point[0], point[1]), point[2]);
  for (Integer& coordinate : point) coordinate = floor_div(coordinate, common);
  return point;
}

/// (g, s, t) with g = gcd(m, n) = sm + tn.
Triple bezout(const Integer& m, const Integer& n) {
  Triple result;
  fmpz_xgcd(result[0].get(), result[1].get(), result[2].get(), m.get(), n.get());
  return result;
}

}  // namespace

ConicParametrization parametrize(const BinaryForm& q, const Integer& k,
                                 const std::vector<Integer>& primes) {
  ChangedForm small{q};
  reduce_form(small);
  const BinaryForm& form = small.form;
  const auto [x0, z0, y0] = point_on(form, k, primes);
  // The lines through that point go to W, which runs over the rest of a basis of Z^3. That keeps
  // other primes out.
  const auto [g, u, v] = bezout(x0, z0);
  const auto [one, s, t] = bezout(g, y0);
  const BinaryForm x{Polynomial::with_coefficients({-t * floor_div(x0, g), -v}), 1};
  const BinaryForm z{Polynomial::with_coefficients({-t * floor_div(z0, g), u}), 1};
  const Polynomial at_w = form(x, z).f - k * s * s;
  const Polynomial polar = (2 * form[2] * x0 + form[1] * z0) * x.f +
                           (2 * form[0] * z0 + form[1] * x0) * z.f - 2 * k * y0 * s;
  const BinaryForm new_x{polar * x.f - x0 * at_w, 2};
  const BinaryForm new_z{polar * z.f - z0 * at_w, 2};
  return {small.old_x(new_x, new_z), small.old_z(new_x, new_z)};
}

}  // namespace ectors::math
