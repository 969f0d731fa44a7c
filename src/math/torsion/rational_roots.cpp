#include "math/torsion/rational_roots.hpp"

#include <algorithm>
#include <optional>

#include "math/arith/residue_roots.hpp"
#include "math/torsion/bound.hpp"
#include "math/torsion/hensel.hpp"
#include "math/torsion/steps.hpp"

namespace ectors::math {
namespace {

/// A polynomial by its coefficients, the leading one first, for `lift_root`.
template <class Int>
struct Expanded {
  std::vector<Int> coefficients;

  template <class Modulus>
  [[nodiscard]] Expanded<Modulus> shortened(const Modulus& modulus) const {
    Expanded<Modulus> f;
    for (const Int& coefficient : coefficients) f.coefficients.push_back(mod(coefficient, modulus));
    return f;
  }

  [[nodiscard]] Int value(const Product<Int>& x, const Int& modulus) const {
    Int sum = 0;
    for (const Int& coefficient : coefficients) sum = mod(sum * x + coefficient, modulus);
    return sum;
  }

  [[nodiscard]] Int derivative(const Product<Int>& x, const Int& modulus) const {
    Int sum = 0;
    for (Word i = 0, degree = std::ssize(coefficients) - 1; i < degree; ++i)
      sum = mod(sum * x + Product<Int>(degree - i) * coefficients[i], modulus);
    return sum;
  }
};

/// The only fraction n / denominator with |n| < 2^bits that can be a root of f above this one
/// modulo p.
template <class Evaluated>
std::optional<Rational> lifted_fraction(const Evaluated& f, Word root, Word p,
                                        const Integer& denominator, Word bits) {
  Unobserved nobody;
  const auto lifted = lift_root(f, root, p, precision_for(p, bits + 1), nobody);
  Integer numerator = mod(lifted.x * denominator, lifted.modulus);
  if (2 * numerator > lifted.modulus) numerator -= lifted.modulus;
  if (bit_length(numerator) > bits) return std::nullopt;
  return Rational(numerator, denominator);
}

bool is_root(const Rational& x, const Expanded<Integer>& f) {
  Integer sum;
  Integer power = 1;
  for (const Integer& coefficient : f.coefficients) {
    sum = sum * x.numerator() + coefficient * power;
    power *= x.denominator();
  }
  return sum == 0;
}

/// Those of f modulo p, unless p divides its leading coefficient or one of them is multiple.
std::optional<std::vector<Word>> simple_roots(const Polynomial& f, Word p) {
  Expanded<Word> reduced;
  Polynomial residues;
  for (Word i = f.degree(); i >= 0; --i) {
    fmpz_poly_set_coeff_si(residues.get(), i,
                           reduced.coefficients.emplace_back(mod(f.coefficient(i), p)));
  }
  if (reduced.coefficients[0] == 0) return std::nullopt;
  std::vector<Word> roots;
  for (const Integer& root : roots_modulo(residues, p)) {
    if (reduced.derivative(roots.emplace_back(static_cast<Word>(root)), p) == 0)
      return std::nullopt;
  }
  return roots;
}

}  // namespace

std::vector<Rational> rational_roots(const Polynomial& f) {
  Expanded<Integer> expanded;
  Word bits = 0;
  for (Word i = f.degree(); i >= 0; --i)
    bits = std::max(bits, bit_length(expanded.coefficients.emplace_back(f.coefficient(i))));
  // A root times the leading coefficient is an integer, and by Cauchy's bound it is less than twice
  // the largest coefficient. A prime is of no use only if it divides that coefficient or the
  // discriminant, so the first that serves is about as large as their logarithm at most.
  for (Word p = 11;; p = next_prime(p)) {
    const auto residues = simple_roots(f, p);
    if (!residues) continue;
    std::vector<Rational> roots;
    for (const Word residue : *residues) {
      const auto x = lifted_fraction(expanded, residue, p, expanded.coefficients[0], bits + 1);
      if (x && is_root(*x, expanded)) roots.push_back(*x);
    }
    return roots;
  }
}

std::vector<Rational> rational_division_roots(const ShortCurve<Integer>& curve, int l) {
  Reduction reduction{};
  for_each_good_prime(curve, [&](const Reduction& next) { return (reduction = next).p == l; });
  const DivisionPolynomial<Word> reduced{l, {reduction.a, reduction.b}};
  // Such a point is real on the curve or on its twist by -1, so the bound on x holds. The leading
  // coefficient of the polynomial is l.
  const Word bits = torsion_x_bits(curve, l) + bit_length(Word{l});
  std::vector<Rational> roots;
  for (Word residue = 0; residue < reduction.p; ++residue) {
    if (reduced.value(residue, reduction.p) != 0) continue;
    const auto x =
        lifted_fraction(DivisionPolynomial<Integer>{l, curve}, residue, reduction.p, l, bits);
    if (x && primitive_division_value<Rational, Rational>(l, *x, curve.a, curve.b) == 0)
      roots.push_back(*x);
  }
  return roots;
}

}  // namespace ectors::math
