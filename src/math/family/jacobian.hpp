// The Jacobian of a curve of genus 1 whose coefficients are polynomials. It needs no point.
#pragma once

#include <string>
#include <variant>

#include "math/arith/multivariate.hpp"
#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// f = 0 in the variables `x_variable` and `y_variable`: a cubic, or of degree 2 in one of them
/// with a discriminant of degree at most 4 in the other. The answer is singular just where the
/// curve is. For any other shape it is the reason why there is none.
std::variant<ShortCurve<Multivariate>, std::string> jacobian(const Multivariate& f);

}  // namespace ectors::math
