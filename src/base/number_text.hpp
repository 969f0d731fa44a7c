// Numbers for people to read.
#pragma once

#include <string>

namespace ectors::base {

// These three take an integer in decimal.

/// "1,234,567".
std::string with_separators(std::string decimal);
/// Exactly, as "1e6" or "2.7e10".
std::string exact_scientific(std::string decimal);
/// Exactly, as "1500", "10^6" or "2.7*10^10".
std::string short_exact(const std::string& decimal);

template <class Int>
std::string with_separators(const Int& n) {
  using std::to_string;
  return with_separators(to_string(n));
}

/// Rounded for people: "3.2e+07", "570 MB", "12 min".
std::string rough_number(double n);
std::string rough_bytes(double bytes);
std::string rough_duration(double seconds);

}  // namespace ectors::base
