#include "input/text/digits.hpp"

#include <algorithm>
#include <charconv>

#include "base/strings.hpp"
#include "input/text/limited_arithmetic.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::input {
namespace {

std::size_t leading_digits(std::string_view text) {
  return std::ranges::find_if_not(text, is_digit) - text.begin();
}

/// Its whole part, up to the end of its last group.
std::string_view grouped_part(std::string_view number) {
  const std::size_t first = leading_digits(number);
  if (first == 0 || first > 3 || first == number.size() || number[0] == '0' ||
      !is_one_of(number[first], ",. '"))
    return {};
  std::size_t end = first;
  while (end < number.size() && number[end] == number[first] &&
         leading_digits(number.substr(end + 1)) == 3)
    end += 4;
  const std::string_view decimals = number.substr(std::min(end + 1, number.size()));
  const char point = number[first] == '.' ? ',' : '.';
  const bool is_whole = end == number.size() || (number[end] == point && is_digits(decimals));
  return end > first && is_whole ? number.substr(0, end) : "";
}

}  // namespace

std::optional<Integer> plain_integer(std::string_view text) {
  const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
  if (!is_digits(digits) || digits.size() > max_digits) return std::nullopt;
  return digits.size() < text.size() ? -Integer::from_digits(digits) : Integer::from_digits(digits);
}

bool starts_with_group(std::string_view text) {
  const std::size_t size = leading_digits(text);
  return size == 3 ||
         (size == 2 && text.substr(2).starts_with(',') && leading_digits(text.substr(3)) == 3);
}

bool is_grouped(std::string_view number) {
  const std::size_t comma = leading_digits(number);
  const std::string_view rest = number.substr(comma);
  return !grouped_part(number).empty() ||
         (comma > 0 && rest.starts_with(',') && leading_digits(rest.substr(1)) > 0 &&
          !contains_any(rest.substr(1), ",. */^()"));
}

std::string without_groups(std::string_view number) {
  const std::string_view whole = grouped_part(number);
  const std::size_t first = leading_digits(whole);
  if (whole.size() == first + 4 && whole == number && is_one_of(whole[first], ",."))
    throw ArithmeticError(
        "the mark is ambiguous: it may separate thousands or decimals; write a plain integer");
  std::string plain(whole);
  std::erase_if(plain, [](char c) { return !is_digit(c); });
  return plain + replaced(number.substr(whole.size()), ",", ".");
}

bool may_be_rounded(std::string_view number) {
  const std::size_t mark = std::min(number.find_first_of("eE"), number.size());
  const std::size_t point = std::min(number.find('.'), mark);
  const std::size_t decimals = mark - std::min(mark, point + 1);
  // People type 1e6 and 2.7e10. Programs print 12.0, 1E+06 and 1.23457e15.
  const bool printed = mark == number.size()
                           ? decimals > 0
                           : contains(number, "+") || decimals > (number[mark] == 'E' ? 0 : 3);
  if (!printed) return false;
  std::size_t exponent = 0;
  const std::string_view power =
      number.substr(std::min(number.size(), mark + (contains(number, "+") ? 2 : 1)));
  if (std::from_chars(power.begin(), power.end(), exponent).ec == std::errc::result_out_of_range)
    return true;
  // Every digit must be shown, and a double holds every integer only below 2^53 > 9 * 10^15.
  return exponent > decimals || point + exponent > (number[0] == '9' ? 15 : 16);
}

}  // namespace ectors::input
