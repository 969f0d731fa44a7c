// The first step of an explanation: the model on which the others take place.
#pragma once

#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "math/genus_one/pointed_curve.hpp"

namespace ectors::output {

/// How the curve goes to its short model, if it is not that already.
std::vector<std::string> explain_short_model(const RationalCurve& curve);

/// The formulas of a map, in the letters of its source.
Point<std::string> map_text(const Point<RationalFunction>& map,
                            const std::vector<std::string>& letters);

/// The maps to and from the Weierstrass model.
std::vector<std::string> explain_maps(const PointedCurve& curve);

}  // namespace ectors::output
