// A family of curves, and its torsion over the field of its parameters.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "ectors/error.hpp"
#include "ectors/export.hpp"
#include "ectors/torsion.hpp"

namespace ectors {

/// The formulas are text that gp reads.
struct FamilySummary {
  /// In x and y, with its definitions put in.
  std::string equation;
  std::vector<std::string> parameters;
  /// Whether the equation is no Weierstrass cubic, so that the rest describes its Jacobian.
  bool is_jacobian = false;
  /// The generic group, which every nonsingular member has at least.
  Group group = Group::trivial;
  /// On the model `ainvs`, one for each invariant.
  std::vector<Point<std::string>> generators;
  std::array<std::string, 5> ainvs;
  /// These two are in factors.
  std::string discriminant;
  std::string j_invariant;
};

/// The curve may have denominators and definitions. The parameters need be named only if the
/// coordinates cannot be told from them. Throws InputError with the cause.
ECTORS_API FamilySummary family(std::string_view curve,
                                const std::vector<std::string>& parameters = {});

}  // namespace ectors
