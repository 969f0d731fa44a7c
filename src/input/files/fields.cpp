#include "input/files/fields.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <iterator>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "input/text/second_readings.hpp"
#include "input/text/surroundings.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

/// The position of the quote that closes the one at the start.
std::size_t closing_quote(std::string_view text) {
  std::size_t at = text.find('"', 1);
  while (at != npos && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
  return at;
}

/// Takes the cells of a line in turn, as they are written.
class FieldCutter {
 public:
  FieldCutter(std::string_view line, char delimiter) : rest_(line), delimiter_(delimiter) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }

  std::string_view take() {
    while (!rest_.empty() && is_space(rest_.front()) &&
           (delimiter_ == ' ' || !ends_field(rest_.front()))) {
      rest_.remove_prefix(1);
    }
    const std::size_t quote_end = rest_.starts_with('"') ? closing_quote(rest_) : npos;
    std::size_t end = quote_end == npos ? 0 : quote_end;
    for (; end < rest_.size() && !ends_field(rest_[end]); ++end) {
      if (!balanced_ || (rest_[end] != '[' && rest_[end] != '{' && rest_[end] != '(')) continue;
      const std::size_t size = closing_bracket(rest_.substr(end));
      balanced_ = size != npos;
      if (balanced_) end += size;
    }
    const std::string_view field = rest_.substr(0, end);
    rest_.remove_prefix(std::min(rest_.size(), end + 1));
    return trimmed(field);
  }

 private:
  [[nodiscard]] bool ends_field(char c) const {
    return c == delimiter_ || (delimiter_ == ' ' && is_space(c));
  }

  std::string_view rest_;
  char delimiter_;
  /// After a bracket that never closes, brackets are only text.
  bool balanced_ = true;
};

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

[[noreturn]] void refuse_accountants_negative(std::string_view cell) {
  throw InputError(excerpt(cell) +
                   " is ambiguous: a spreadsheet writes negative numbers so; use a minus sign");
}

/// As in "[1,(1),1,(3),3]". A program that puts brackets around numbers puts them around all.
void check_bracketed_entries(std::string_view list) {
  const auto entries = split(without_brackets(trimmed(list)), ',');
  const auto bracketed = std::ranges::find_if(entries, [](std::string_view entry) {
    return entry.starts_with('(') && is_digits(without_brackets(entry));
  });
  if (bracketed != entries.end() && std::ranges::any_of(entries, is_digits))
    refuse_accountants_negative(*bracketed);
}

}  // namespace

std::vector<std::string> split_fields(std::string_view line, char delimiter) {
  constexpr std::size_t max_fields = 20'000;
  std::vector<std::string> fields;
  fields.reserve(8);
  FieldCutter cutter(line, delimiter);
  while (!cutter.rest().empty() && fields.size() < max_fields) {
    const std::string_view field = cutter.take();
    const bool quoted = field.starts_with('"') && closing_quote(field) == field.size() - 1;
    fields.push_back(quoted ? replaced(trimmed(field.substr(1, field.size() - 2)), "\"\"", "\"")
                            : std::string(field));
  }
  if (!cutter.rest().empty()) fields.emplace_back(cutter.rest());
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  return fields;
}

std::vector<std::string> cells_of(std::string_view line, std::string_view candidates) {
  for (const char delimiter : candidates) {
    if (!is_one_of(delimiter, line)) continue;
    auto fields = split_fields(line, delimiter);
    if (fields.size() > 1) return fields;
  }
  while (!line.empty() && is_one_of(line.back(), delimiters)) line.remove_suffix(1);
  return split_fields(line, '\n');
}

GivenCurve parse_saved_curve(std::string_view text, std::string* name) {
  if (contains_any(text, ".eE")) refuse_rounded_numbers(without_surroundings(text).body);
  if (contains(text, "(") && !contains(text, "-")) check_bracketed_entries(text);
  return parse_curve(text, name);
}

bool ends_inside_quotes(std::string_view line, char delimiter) {
  if (!contains(line, "\"")) return false;
  for (FieldCutter cutter(line, delimiter); !cutter.rest().empty();) {
    const std::string_view field = cutter.take();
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
    refuse_accountants_negative(cell);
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
  check_entry(clean);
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

std::vector<std::string> flat_cells(std::string_view line) {
  line = trimmed(line);
  if (line.size() > 1 && is_one_of(line.back(), ",;") && is_one_of(line[line.size() - 2], ")]}"))
    line.remove_suffix(1);
  std::vector<std::string> cells;
  for (const std::string& cell : cells_of(without_brackets(line), table_delimiters)) {
    std::vector<std::string> inner = cells_of(without_brackets(cell), ",");
    if (without_brackets(cell).size() == cell.size() || inner.size() < 2) inner = {cell};
    std::ranges::move(inner, std::back_inserter(cells));
  }
  return cells;
}

}  // namespace ectors::input
