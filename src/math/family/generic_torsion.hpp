// The torsion of a family over the field of its parameters. It injects into that of every
// nonsingular member.
#pragma once

#include <vector>

#include "math/family/family_equation.hpp"

namespace ectors::math {

struct GenericTorsion {
  Group group = Group::trivial;
  /// On the short model of the family, in the order of the invariants. Each is checked on the
  /// equation.
  std::vector<Point<Multivariate>> generators;
  /// Whether some member has no more, which proves that this is all of it. Only for an equation of
  /// high degree in many parameters is it false, and the group is then a subgroup of the true one.
  bool is_whole = true;

  /// Throws InputError unless it is.
  void check_whole() const;
};

GenericTorsion generic_torsion(const FamilyEquation& family);

}  // namespace ectors::math
