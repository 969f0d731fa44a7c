// The torsion of an elliptic curve over Q in quadratic fields.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ectors/error.hpp"
#include "ectors/export.hpp"
#include "ectors/torsion.hpp"

namespace ectors {

// The curve is written as for `torsion`. Each function throws InputError for bad input. A structure
// is a list of invariants such as {2, 6}, since more groups occur than the fifteen over Q.

struct TorsionOver {
  /// The field is Q(w), where w^2 = d. It is the squarefree part of the d that was asked for,
  /// unless that is too hard to factor.
  std::string d;
  std::vector<int> structure;
  /// One for each invariant, as expressions in w that gp reads. They lie on the curve as given, or
  /// on its Weierstrass model if it has another shape.
  std::vector<Point<std::string>> generators;
};

/// d is an integer that is not a square.
ECTORS_API TorsionOver torsion_over(std::string_view curve, std::string_view d);

struct GrowthField {
  std::string d;
  std::vector<int> structure;
};

/// Each squarefree d for which Q(sqrt d) has more torsion than Q, in increasing order. May throw
/// TooHardToFactor.
ECTORS_API std::vector<GrowthField> quadratic_growth(std::string_view curve);

}  // namespace ectors
