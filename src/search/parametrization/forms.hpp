// A parametrization a = A(r, s), b = B(r, s) of binary forms of degrees 4k and 6k, and the two
// bounds that make a search over it complete. Both are computed exactly from the forms; see
// docs/census.md.
#pragma once

#include <functional>

#include "base/namespaces.hpp"
#include "math/arith/polynomial.hpp"
#include "math/curve/weierstrass.hpp"
#include "search/geometry/rectangle.hpp"
#include "search/parametrization/form_solver.hpp"

namespace ectors::search {

class Forms {
 public:
  /// From the forms at s = 1. Assumes that they have no common zero.
  Forms(Polynomial a, Polynomial b);

  /// The short model [-27 c4, -54 c6] of a curve over Z[t].
  static Forms of(const Weierstrass<Polynomial>& curve) {
    return {-27 * curve.c4(), -54 * curve.c6()};
  }

  /// The forms as polynomials in r, for one s.
  [[nodiscard]] Polynomial a_in_slice(const Integer& s) const { return a_.homogenized(s, 4 * k_); }
  [[nodiscard]] Polynomial b_in_slice(const Integer& s) const { return b_.homogenized(s, 6 * k_); }

  using RunVisitor = std::function<void(const Integer& s, const Interval<Integer>& run)>;

  /// For each s of `slices`, visits the runs of r in `domain(s)` at which (A, B) lies in the
  /// region. No |r| or s is above `reach`.
  void for_each_run(const Region& region, const Interval<Integer>& slices, const Integer& reach,
                    const std::function<Interval<Integer>(const Integer& s)>& domain,
                    const RunVisitor& visit) const;

  /// A bound on |r| and |s| for the members whose naive height is at most `height`.
  [[nodiscard]] Integer parameter_bound(const Integer& height) const;

  /// The least e such that, for coprime r and s, each d with d^4 | A and d^6 | B divides e.
  [[nodiscard]] Integer common_scale() const;

 private:
  Polynomial a_;
  Polynomial b_;
  Word k_;
  FormSolver a_solver_;
  FormSolver b_solver_;
  /// The height is at least this times max(|r|, |s|)^12k, over 2^(12k precision).
  Integer height_floor_;
};

}  // namespace ectors::search
