// Numbers for people to read.
#pragma once

#include <string>

#include "base/namespaces.hpp"
#include "math/arith/integer.hpp"

namespace ectors::output {

/// "1,234,567".
std::string with_separators(const Integer& n);
/// Exactly, as "1e6" or "2.7e10".
std::string exact_scientific(const Integer& n);
/// Exactly, as "1500", "10^6" or "2.7*10^10".
std::string short_exact(const Integer& n);

/// Rounded for people: "3.2e+07", "570 MB", "12 min".
std::string rough_number(double n);
std::string rough_bytes(double bytes);
std::string rough_duration(double seconds);

}  // namespace ectors::output
