// Binary forms over Z, and the substitutions that make them small.
#pragma once

#include <utility>
#include <vector>

#include "math/arith/polynomial.hpp"

namespace ectors::math {

/// A point (x : z) of the projective line.
struct Ratio {
  Integer x;
  Integer z;
};

struct BinaryForm {
  /// The form at z = 1.
  Polynomial f;
  Word degree = 0;

  /// Of x^i z^(degree - i).
  Integer operator[](Word i) const { return f.coefficient(i); }
  Integer operator()(const Ratio& point) const;
  /// The form in two others, which have one degree.
  BinaryForm operator()(const BinaryForm& x, const BinaryForm& z) const;
};

/// A form in new variables, with the old variables as linear forms in them.
struct ChangedForm {
  BinaryForm form;
  BinaryForm old_x{Polynomial::variable(), 1};
  BinaryForm old_z{1, 1};

  /// x -> step x + start z.
  void substitute(const Integer& start, const Integer& step = 1);
  /// x <-> z.
  void swap_variables();
};

/// Makes the coefficients small by a change of determinant 1 or -1.
void reduce_form(ChangedForm& changed);

struct QuarticInvariants {
  Integer i;
  Integer j;
};

/// I and J of ax^4 + bx^3 + cx^2 + dx + e, over any ring.
template <class Ring>
std::pair<Ring, Ring> quartic_invariants(const Ring& a, const Ring& b, const Ring& c, const Ring& d,
                                         const Ring& e) {
  return {12 * a * e - 3 * b * d + c * c,
          (72 * a * e + 9 * b * d - 2 * c * c) * c - 27 * (a * d * d + b * b * e)};
}

QuarticInvariants invariants_of(const BinaryForm& quartic);

/// Takes powers of the primes out of the invariants of a quartic g, and keeps the curve y^2 = g.
void minimize_quartic(ChangedForm& changed, const std::vector<Integer>& primes);

}  // namespace ectors::math
