// A line of a file that has no header: one curve, and cells beside it that cannot change it.
#pragma once

#include <string>
#include <string_view>

#include "base/namespaces.hpp"
#include "math/curve/rational_curve.hpp"
#include "math/genus_one/given_curve.hpp"

namespace ectors::input {

/// Sets the label, and then reads the curve: any that `parse_curve` reads, or two or five cells
/// with numbers. Throws InputError if there is none, or if the line has another reading.
GivenCurve parse_free_line(std::string_view line, std::string& label);

/// Whether nothing in the line, such as an equation or a list of five, shows what its numbers are.
bool has_only_bare_numbers(std::string_view line);

/// The line without a remark after " # " or " // ".
std::string_view without_comment(std::string_view line);

}  // namespace ectors::input
