#include "base/number_text.hpp"

#include <array>
#include <cstdio>
#include <span>
#include "base/strings.hpp"

namespace ectors::base {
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

std::string with_separators(std::string decimal) {
  const std::size_t first = decimal.starts_with('-') ? 1 : 0;
  for (std::size_t end = decimal.size(); end > first + 3; end -= 3) decimal.insert(end - 3, ",");
  return decimal;
}

std::string exact_scientific(std::string decimal) {
  const std::size_t point = decimal.starts_with('-') ? 2 : 1;
  const std::size_t power = decimal.size() - point;
  while (decimal.size() > point && decimal.ends_with('0')) decimal.pop_back();
  if (decimal.size() > point) decimal.insert(point, ".");
  return decimal + "e" + std::to_string(power);
}

std::string short_exact(const std::string& decimal) {
  if (!decimal.ends_with("00000")) return decimal;
  const std::string text = exact_scientific(decimal);
  return contains(text, ".") || !contains(text, "1e") ? replaced(text, "e", "*10^")
                                                      : replaced(text, "1e", "10^");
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

}  // namespace ectors::base
