// A line of a file that has no header.
#pragma once

#include <string>

#include "math/curve/rational_curve.hpp"

namespace ectors {

/// Sets the label, and then reads the one curve of the line: an equation, a list in brackets, or
/// two or five numbers. Throws InputError if there is none, or if it could be read in two ways.
RationalCurve parse_free_line(std::string_view line, std::string& label);

}  // namespace ectors
