// The forms in which programs print a curve over Z. A large file has millions of them, and
// building their trees would take as long as finding their torsion. The parser gives the same
// curves.
#pragma once

#include <optional>

#include "input/text/phrase.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::input {

/// The curve if the tokens are just "[1,0,0,-45,81]", "0 1" or "y^2 + x*y = x^3 - 45*x + 81",
/// with the terms in that order. Throws InputError if it is singular.
std::optional<RationalCurve> printed_curve(const Phrase& phrase);

}  // namespace ectors::input
