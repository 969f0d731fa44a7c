// The digits of a number as people and spreadsheets write them: in groups, or with some lost. No
// other file knows the marks of thousands.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/namespaces.hpp"
#include "math/arith/integer.hpp"

namespace ectors::input {

/// The value of digits with at most a minus sign, which nearly every number of a file is.
std::optional<Integer> plain_integer(std::string_view text);

/// Whether the text starts with a group of thousands: three digits, or as in India two and then a
/// comma and three.
bool starts_with_group(std::string_view text);

// These three take a number with no sign.

/// Whether it has marks of thousands or a decimal comma, as 1,234,567 and 1.234,00 and 12,0 have.
bool is_grouped(std::string_view number);

/// With no such marks, and with a decimal point. Throws ArithmeticError for 1,234 and 1.234.
std::string without_groups(std::string_view number);

/// Whether a program may have printed it from a double with more digits. Assumes no groups.
bool may_be_rounded(std::string_view number);

}  // namespace ectors::input
