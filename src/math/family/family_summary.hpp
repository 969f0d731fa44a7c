// All that `family` says, as text.
#pragma once

#include "ectors/family.hpp"
#include "math/family/family_equation.hpp"

namespace ectors::math {

/// Throws InputError if the equation is too large for that.
FamilySummary summary_of(const FamilyEquation& family);

}  // namespace ectors::math
