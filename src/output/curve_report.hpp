// The output of `curve`.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/namespaces.hpp"
#include "ectors/invariants.hpp"
#include "ectors/quadratic.hpp"
#include "math/genus_one/given_curve.hpp"
#include "math/genus_one/pointed_curve.hpp"
#include "output/row_format.hpp"

namespace ectors::output {

struct CurveExtras {
  /// The lines of an explanation.
  std::vector<std::string> steps;
  std::optional<Invariants<Integer>> invariants;
  /// If there is one, it takes the place of the torsion over Q.
  std::optional<TorsionOver> over;
  std::optional<std::vector<std::pair<Integer, std::vector<int>>>> growth;
  /// Further fields. One that the report has anyway is left out.
  Record added;
};

/// `torsion` is that of the curve's short model.
std::string curve_report(const GivenCurve& curve, const Torsion<Integer>& torsion,
                         const CurveExtras& extras, Format format);

}  // namespace ectors::output
