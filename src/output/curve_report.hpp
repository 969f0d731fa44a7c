// The output of `curve`.
#pragma once

#include "output/explanation.hpp"
#include "output/row_format.hpp"

namespace ectors {

/// `torsion` is that of the curve's short model. `explanation` may be null.
std::string curve_report(const RationalCurve& curve, const Torsion<Integer>& torsion,
                         const Explanation* explanation, Format format);

}  // namespace ectors
