// Text for gp.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/namespaces.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::gp {

/// A function of E and of the parameters, whose value is the expression. A parameter a4 is also
/// a_4. The text stays as it is, with one exception: gp cannot hold a variable gamma and call the
/// function gamma, so there the variable gets another name.
std::string as_function(std::string_view expression, std::span<const std::string> parameters);

/// The numbers from which gp makes those arguments.
std::string arguments_for(const RationalCurve& curve, std::span<const Rational> parameters = {});

}  // namespace ectors::gp
