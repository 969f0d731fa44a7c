// The ways in which the torsion of a member can exceed the generic group G, each as a condition
// that must then hold modulo every odd good prime. See docs/families.md.
#pragma once

#include <optional>
#include <vector>

#include "math/family/generic_torsion.hpp"

namespace ectors::math {

struct ExceptionTest {
  /// It divides #E(F_p).
  Word divisor = 1;
  /// If there is one, it is a polynomial in x and the parameters. It has a root x modulo p at which
  /// x^3 + ax + b is a square.
  std::optional<Multivariate> cover;
  /// Roughly the share of the members whose count the divisor divides, at a good prime.
  double share_divisible = 0;
};

/// A member with more than G passes one of these at all its odd good primes. There are none if no
/// larger group contains G.
std::vector<ExceptionTest> exception_tests(const FamilyEquation& family,
                                           const GenericTorsion& generic);

}  // namespace ectors::math
