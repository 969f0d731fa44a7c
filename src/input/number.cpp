#include "input/number.hpp"

#include <array>
#include <cstdio>
#include <span>

#include "base/strings.hpp"
#include "input/expression.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors {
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

Rational parse_rational(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (const auto digits = text.substr(negative ? 1 : 0);
      is_digits(digits) && digits.size() <= max_digits) {
    return negative ? -Integer::from_digits(digits) : Integer::from_digits(digits);
  }
  const std::string plain = plain_math(text);
  if (plain.find_first_of("xyXY") != std::string::npos) {
    throw InputError(excerpt(text) + " is not a number");
  }
  return coefficient(evaluate(plain), {});
}

Integer parse_integer(std::string_view text) {
  const Rational value = parse_rational(text);
  if (!value.is_integer()) throw InputError(excerpt(text) + " is not an integer");
  return value.numerator();
}

Interval<Integer> parse_range(std::string_view text) {
  const auto ends = split(text, ':');
  if (ends.size() > 2) throw InputError(excerpt(text) + " is not a range LO:HI");
  Interval<Integer> range{parse_integer(ends.front()), parse_integer(ends.back())};
  if (range.empty()) {
    throw InputError("the range " + excerpt(text) + " is reversed: LO is above HI");
  }
  return range;
}

std::string with_separators(const Integer& n) {
  const std::string digits = to_string(abs(n));
  std::string text = n < 0 ? "-" : "";
  for (std::size_t i = 0; i < digits.size(); ++i) {
    if (i > 0 && (digits.size() - i) % 3 == 0) text += ',';
    text += digits[i];
  }
  return text;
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

}  // namespace ectors
