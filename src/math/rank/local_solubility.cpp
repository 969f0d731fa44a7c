#include "math/rank/local_solubility.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>

#include <algorithm>

namespace ectors {
namespace {

struct Shape {
  /// Whether the polynomial is a constant times a square.
  bool is_scaled_square = true;
  bool has_simple_root = false;
  std::vector<Integer> multiple_roots;
  Integer leading;
};

/// Assumes that p does not divide the content.
Shape shape_modulo(const Polynomial& g, const Integer& p) {
  fmpz_mod_ctx_struct field;
  fmpz_mod_poly_struct residue;
  fmpz_mod_poly_factor_struct factors;
  fmpz_mod_ctx_init(&field, p.get());
  fmpz_mod_poly_init(&residue, &field);
  fmpz_mod_poly_factor_init(&factors, &field);
  fmpz_mod_poly_set_fmpz_poly(&residue, g.get(), &field);
  const Word degree = fmpz_mod_poly_degree(&residue, &field);
  if (degree > 0) fmpz_mod_poly_factor(&factors, &residue, &field);
  Shape shape{.leading = g.coefficient(degree)};
  for (Word i = 0; i < factors.num; ++i) {
    shape.is_scaled_square &= factors.exp[i] % 2 == 0;
    if (fmpz_mod_poly_degree(factors.poly + i, &field) > 1) continue;
    shape.has_simple_root |= factors.exp[i] == 1;
    if (factors.exp[i] > 1) shape.multiple_roots.push_back(-Integer(factors.poly[i].coeffs));
  }
  fmpz_mod_poly_factor_clear(&factors, &field);
  fmpz_mod_poly_clear(&residue, &field);
  fmpz_mod_ctx_clear(&field);
  return shape;
}

bool is_residue(const Integer& n, const Integer& p) {
  return fmpz_jacobi(mod(n, p).get(), p.get()) == 1;
}

/// Whether g has a value that is a nonzero square modulo an odd p.
bool has_residue_value(const Polynomial& g, const Shape& shape, const Integer& p) {
  // Past this, Weil's bound gives such a value to every quartic but a non-residue times a square.
  constexpr Word largest_to_try = 50;
  if (p > largest_to_try) return !shape.is_scaled_square || is_residue(shape.leading, p);
  for (Integer t = 0; t < p; ++t) {
    if (is_residue(g(t), p)) return true;
  }
  return false;
}

/// Whether g(t) is a square for some t in Z_p, for an odd p. What the residue field does not settle
/// lies above its multiple roots, and those part after finitely many steps.
bool has_square_value(const Polynomial& g, const Integer& p) {
  const Word power = valuation(g.content(), p);
  const Polynomial primitive = g.divided_by(pow(p, power));
  const Shape shape = shape_modulo(primitive, p);
  if (shape.has_simple_root || (power % 2 == 0 && has_residue_value(primitive, shape, p))) {
    return true;
  }
  const Polynomial reduced = g.divided_by(pow(p, power - power % 2));
  return std::ranges::any_of(shape.multiple_roots, [&](const Integer& root) {
    return has_square_value(reduced.substituted(root, p), p);
  });
}

/// The same for p = 2, by halving Z_2 until g has a root, or one class of values, on each piece.
bool has_square_value_at_two(const Polynomial& g) {
  const Integer constant = g.coefficient(0);
  if (constant == 0 || square_class(constant, 2) == 0) return true;
  const Word size = valuation(constant, 2);
  const Word variation = valuation((g - constant).content(), 2);
  if (variation >= size + (size % 2 == 1 ? 1 : 3)) return false;
  const Integer slope = g.coefficient(1);
  if (slope != 0 && size + std::min(size, variation) > 2 * valuation(slope, 2)) return true;
  return has_square_value_at_two(g.substituted(0, 2)) ||
         has_square_value_at_two(g.substituted(1, 2));
}

}  // namespace

unsigned square_class(const Integer& n, const Integer& p) {
  Integer unit;
  const auto odd_power = static_cast<unsigned>(fmpz_remove(unit.get(), n.get(), p.get()) % 2);
  if (p != 2) return odd_power | (is_residue(unit, p) ? 0 : 2);
  // (Z/8)* is {1, 3, 5, 7}, and there multiplying is adding the two upper bits.
  return odd_power | static_cast<unsigned>(mod(unit, Word{8}) - 1);
}

bool is_locally_soluble(const Polynomial& quartic, const Integer& p) {
  const auto soluble = [&](const Polynomial& g) {
    return p == 2 ? has_square_value_at_two(g) : has_square_value(g, p);
  };
  return soluble(quartic) || soluble(quartic.reversed(4).substituted(0, p));
}

}  // namespace ectors
