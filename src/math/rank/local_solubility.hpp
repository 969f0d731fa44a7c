// Points of y^2 = g(x, z) over R and Q_p, for a binary quartic g with no repeated root.
#pragma once

#include "math/rank/binary_form.hpp"
#include "math/rank/square_classes.hpp"

namespace ectors::math {

/// Integers at which g is a nonzero square in Q_p, if the curve has any point there.
std::optional<Ratio> p_adic_point(const BinaryForm& quartic, const Integer& p);

/// The same at any place. Assumes that there is a point.
Ratio local_point(const BinaryForm& quartic, const Integer& place);

}  // namespace ectors::math
