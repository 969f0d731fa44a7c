// The output of `curve`.
#pragma once

#include "ectors/invariants.hpp"
#include "math/plane/pointed_curve.hpp"
#include "output/row_format.hpp"

namespace ectors {

/// "(x, y)", or "[x:y:0]".
std::string point_text(const PlanePoint& point, const PlaneCurve& curve);

struct CurveExtras {
  /// The lines of an explanation.
  std::vector<std::string> steps;
  std::optional<Invariants<Integer>> invariants;
  /// If the curve is the Weierstrass model of another, on which the points are then given.
  const PointedCurve* given = nullptr;
};

/// `torsion` is that of the curve's short model.
std::string curve_report(const RationalCurve& curve, const Torsion<Integer>& torsion,
                         const CurveExtras& extras, Format format);

}  // namespace ectors
