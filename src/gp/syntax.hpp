// Text for gp, and from it.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "math/curve/rational_curve.hpp"
#include "search/region/annotation.hpp"

namespace ectors::gp {

/// A function of E and of the parameters, whose value is the expression. A parameter a4 is also
/// a_4. The text stays as it is, with one exception: gp cannot hold a variable gamma and call the
/// function gamma, so there the variable gets another name.
std::string as_function(std::string_view expression, std::span<const std::string> parameters);

/// The numbers from which gp makes those arguments.
std::string arguments_for(const RationalCurve& curve, std::span<const Rational> parameters = {});

/// From a value as gp prints it inside a vector: an integer if it fits, a real, or else text.
Datum datum_from(std::string_view printed);

}  // namespace ectors::gp
