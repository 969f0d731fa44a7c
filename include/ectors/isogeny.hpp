// The isogeny class of an elliptic curve over Q.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "ectors/error.hpp"
#include "ectors/export.hpp"
#include "ectors/group.hpp"

namespace ectors {

struct IsogenousCurve {
  /// a1, a2, a3, a4 and a6 of the reduced global minimal model.
  std::array<std::string, 5> minimal_model;
  Group group = Group::trivial;
};

struct Isogenies {
  /// The given one is first.
  std::vector<IsogenousCurve> curves;
  /// For each two of them, the degree of the cyclic isogeny from one to the other.
  std::vector<std::vector<int>> degrees;
};

/// The curve is written as for `torsion`. Throws InputError if it is not an elliptic curve, and
/// TooHardToFactor as `minimal_model` does. The quantities class_size, class_degree and
/// class_torsion need no factoring.
ECTORS_API Isogenies isogenies(std::string_view curve);

}  // namespace ectors
