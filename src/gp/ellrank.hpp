// PARI's general 2-descent.
#pragma once

#include <variant>
#include <vector>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "cells/annotation.hpp"
#include "gp/limits.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::gp {

/// As PARI gives it, with nothing checked.
struct Ellrank {
  /// It may exceed the number of points, if the Tate-Shafarevich group is taken to be finite.
  int expected_lower = 0;
  int upper = 0;
  std::vector<Point<Rational>> points;
};

/// The effort is PARI's. If the time runs out or ellrank fails, it gives the cell that says so.
std::variant<Ellrank, Annotation> ellrank(const ShortCurve<Integer>& curve, Word effort,
                                          const Limits& limits, const Control& control);

}  // namespace ectors::gp
