#include "output/number_text.hpp"

#include <array>
#include <cstdio>
#include <span>
#include "base/strings.hpp"

namespace ectors::output {
namespace {

struct Unit {
  double size;
  std::string_view name;
};

/// In the largest unit that leaves at least 2.
std::string in_units(double amount, std::span<const Unit> units) {
  while (units.size() > 1 && amount >= 2 * units[1].size) units = units.subspan(1);
  return rough_number(amount / units[0].size) + " " + std::string(units[0].name);
}

}  // namespace

std::string with_separators(const Integer& n) {
  const std::string digits = to_string(abs(n));
  std::string text = n < 0 ? "-" : "";
  for (std::size_t i = 0; i < digits.size(); ++i) {
    if (i > 0 && (digits.size() - i) % 3 == 0) text += ',';
    text += digits[i];
  }
  return text;
}

std::string exact_scientific(const Integer& n) {
  const std::string digits = to_string(abs(n));
  const std::size_t last = digits.find_last_not_of('0');
  const std::string decimals = last == 0 || n == 0 ? "" : "." + digits.substr(1, last);
  return (n < 0 ? "-" : "") + digits.substr(0, 1) + decimals + "e" +
         std::to_string(digits.size() - 1);
}

std::string short_exact(const Integer& n) {
  if (n == 0 || mod(n, Word{100'000}) != 0) return to_string(n);
  const std::string text = exact_scientific(abs(n));
  return (n < 0 ? "-" : "") +
         (text.starts_with("1e") ? "10^" + text.substr(2) : replaced(text, "e", "*10^"));
}

std::string rough_number(double n) {
  std::array<char, 32> text{};
  const int size = std::snprintf(text.data(), text.size(), n >= 10 && n < 1e5 ? "%.0f" : "%.2g", n);
  return {text.data(), static_cast<std::size_t>(size)};
}

std::string rough_bytes(double bytes) {
  constexpr std::array<Unit, 5> units{
      {{1e3, "kB"}, {1e6, "MB"}, {1e9, "GB"}, {1e12, "TB"}, {1e15, "PB"}}};
  return in_units(bytes, units);
}

std::string rough_duration(double seconds) {
  constexpr std::array<Unit, 5> units{
      {{1, "s"}, {60, "min"}, {3600, "h"}, {86'400, "days"}, {31'557'600, "years"}}};
  return in_units(seconds, units);
}

}  // namespace ectors::output
