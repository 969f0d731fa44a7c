#include "input/files/fields.hpp"

#include <algorithm>
#include <charconv>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/number.hpp"
#include "input/typeset.hpp"

namespace ectors {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// The position of the quote that closes the one at the start.
std::size_t closing_quote(std::string_view text) {
  std::size_t at = text.find('"', 1);
  while (at != npos && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
  return at;
}

/// The position of the bracket that closes the one at the start.
std::size_t closing_bracket(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth +=
        static_cast<int>(is_one_of(text[at], "[{(")) - static_cast<int>(is_one_of(text[at], "]})"));
    if (depth == 0) return at;
  }
  return npos;
}

/// Removes the first cell, as it is written, and its delimiter.
std::string_view take_field(std::string_view& line, char delimiter) {
  const auto ends_field = [&](char c) {
    return c == delimiter || (delimiter == ' ' && is_space(c));
  };
  while (!line.empty() && is_space(line.front()) &&
         (delimiter == ' ' || !ends_field(line.front()))) {
    line.remove_prefix(1);
  }
  std::size_t group_end = npos;
  if (line.starts_with('"')) group_end = closing_quote(line);
  if (!line.empty() && is_one_of(line.front(), "[{(")) group_end = closing_bracket(line);
  const std::string_view field(
      line.begin(),
      std::find_if(line.begin() + (group_end == npos ? 0 : group_end), line.end(), ends_field));
  line.remove_prefix(std::min(line.size(), field.size() + 1));
  return trimmed(field);
}

/// Whether the digits are in groups of three, as in 1,234,567.
bool is_grouped(std::string_view number, char separator) {
  const auto groups = split(number, separator);
  if (groups.size() < 2 || !is_digits(groups[0]) || groups[0].size() > 3 || groups[0][0] == '0') {
    return false;
  }
  return std::all_of(groups.begin() + 1, groups.end(),
                     [](std::string_view group) { return group.size() == 3 && is_digits(group); });
}

/// Assumes no sign.
std::string without_grouping(std::string_view number) {
  for (const char separator : {',', '.', ' ', '\''}) {
    const std::size_t point = number.find(separator == '.' ? ',' : '.');
    const std::string_view whole = number.substr(0, point);
    if (!is_grouped(whole, separator)) continue;
    if (is_one_of(separator, ",.") && point == npos && std::ranges::count(whole, separator) == 1) {
      throw InputError(excerpt(number) +
                       " is ambiguous: the mark may separate thousands or decimals; save the "
                       "column as plain integers");
    }
    return replaced(whole, std::string(1, separator), "") +
           (point == npos ? "" : "." + std::string(number.substr(point + 1)));
  }
  return replaced(number, ",", ".");
}

[[noreturn]] void refuse_rounded(std::string_view number) {
  throw InputError(excerpt(number) +
                   " is a floating-point value that may have lost digits; save the column as text, "
                   "with every digit");
}

/// `number` has digits, points and one exponent at most.
bool may_be_rounded(std::string_view number) {
  const std::size_t mark = std::min(number.find_first_of("eE"), number.size());
  const std::size_t point = std::min(number.find('.'), mark);
  const std::size_t decimals = mark - std::min(mark, point + 1);
  // People type 1e6 and 2.7e10. Programs print 12.0, 1E+06 and 1.23457e15.
  const bool printed = mark == number.size()
                           ? point < mark
                           : contains(number, "+") || decimals > (number[mark] == 'E' ? 0 : 3);
  if (!printed) return false;
  std::size_t exponent = 0;
  const std::string_view power =
      number.substr(std::min(number.size(), mark + (contains(number, "+") ? 2 : 1)));
  if (std::from_chars(power.begin(), power.end(), exponent).ec == std::errc::result_out_of_range) {
    return true;
  }
  // Every digit must be shown, and a double holds every integer only below 2^53 > 9 * 10^15.
  return exponent > decimals || point + exponent > (number[0] == '9' ? 15 : 16);
}

}  // namespace

std::vector<std::string> split_fields(std::string_view line, char delimiter) {
  constexpr std::size_t max_fields = 20'000;
  std::vector<std::string> fields;
  fields.reserve(8);
  while (!line.empty() && fields.size() < max_fields) {
    const std::string_view field = take_field(line, delimiter);
    const bool quoted = field.starts_with('"') && closing_quote(field) == field.size() - 1;
    fields.push_back(quoted ? replaced(trimmed(field.substr(1, field.size() - 2)), "\"\"", "\"")
                            : std::string(field));
  }
  if (!line.empty()) fields.emplace_back(line);
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  return fields;
}

bool ends_inside_quotes(std::string_view line, char delimiter) {
  if (!contains(line, "\"")) return false;
  while (!line.empty()) {
    const std::string_view field = take_field(line, delimiter);
    if (field.starts_with('"') && closing_quote(field) == npos) return true;
  }
  return false;
}

std::string link_text(const std::string& cell) {
  if (!cell.starts_with("=HYPERLINK(") || !cell.ends_with("\")")) return cell;
  const auto parts = split(cell, '"');
  return parts.size() == 5 ? std::string(parts[3]) : cell;
}

bool looks_numeric(std::string_view cell) {
  const std::string plain = plain_math(cell);
  const std::size_t start = plain.find_first_not_of("+-(.'=\" ");
  return start != npos && is_digit(plain[start]) &&
         plain.find_first_not_of("0123456789+-*/^_.,()eE'\" ", start) == npos;
}

Rational parse_cell(std::string_view cell) {
  if (is_digits(cell.substr(cell.starts_with('-') ? 1 : 0))) return parse_rational(cell);
  const std::string plain = plain_math(cell);
  // ="123" and '123 are how a spreadsheet is told to keep every digit.
  std::string_view number =
      unquoted(std::string_view(plain).substr(plain.starts_with("=\"") ? 1 : 0));
  if (number.starts_with('\'')) number.remove_prefix(1);
  if (number.empty()) throw InputError("a coefficient is missing");
  if (number.starts_with('(') && number.ends_with(')') &&
      number.find_first_not_of("(0123456789.,) ") == npos) {
    throw InputError(excerpt(cell) +
                     " is ambiguous: a spreadsheet writes negative numbers so; use a minus sign");
  }
  const std::size_t sign = is_one_of(number[0], "+-") ? 1 : 0;
  const std::string clean =
      std::string(number.substr(0, sign)) + without_grouping(number.substr(sign));
  const bool has_two_dashes =
      std::ranges::count(clean, '-') == 2 && clean.find_first_not_of("0123456789-") == npos;
  if (has_two_dashes || std::ranges::count(clean, '/') > 1) {
    throw InputError(excerpt(cell) + " looks like a date, not a number");
  }
  refuse_rounded_numbers(clean);
  return parse_rational(clean);
}

void refuse_rounded_numbers(std::string_view text) {
  const auto skip = [&](std::size_t at, std::string_view set) {
    while (at < text.size() && (is_digit(text[at]) || is_one_of(text[at], set))) ++at;
    return at;
  };
  if (std::ranges::none_of(text, [](char c) { return c == '.' || c == 'e' || c == 'E'; })) return;
  for (std::size_t start = 0; start < text.size(); ++start) {
    if (!is_digit(text[start])) continue;
    std::size_t end = skip(start, ".");
    if (end + 1 < text.size() && is_one_of(text[end], "eE")) end = skip(end + 2, "");
    const std::string_view number = text.substr(start, end - start);
    if (!number.ends_with('.') && may_be_rounded(number)) refuse_rounded(number);
    start = end;
  }
}

}  // namespace ectors
