// Numbers for people to read.
#pragma once

#include <string>

#include "math/arith/integer.hpp"

namespace ectors {

/// "1,234,567".
std::string with_separators(const Integer& n);
/// Rounded for people: "3.2e+07", "570 MB", "12 min".
std::string rough_number(double n);
std::string rough_bytes(double bytes);
std::string rough_duration(double seconds);

}  // namespace ectors
