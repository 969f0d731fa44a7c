#include "input/text/curve_text.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <utility>

#include "base/strings.hpp"
#include "input/text/equation.hpp"
#include "input/text/number.hpp"
#include "input/text/point_text.hpp"
#include "input/text/reserved_words.hpp"
#include "input/text/second_readings.hpp"
#include "input/text/surroundings.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

void check_coefficient_count(std::size_t count) {
  if (count == 2 || count == 5) return;
  throw InputError("a curve is a b, [a,b], [a1,a2,a3,a4,a6] or an equation, but this has " +
                   std::to_string(count) + (count == 1 ? " entry" : " entries"));
}

/// Less the comma, semicolon or "and" before the next assignment.
std::string_view without_separator(std::string_view value) {
  if (value.ends_with(" and")) value.remove_suffix(4);
  if (value.ends_with(',') || value.ends_with(';')) value.remove_suffix(1);
  return trimmed(value);
}

/// "[-43,166]" for "a = -43, b = 166" or "a4 = -43, a6 = 166"; any other text as it is.
std::string with_assignments_listed(std::string body) {
  if (std::ranges::count(body, '=') < 2 || !is_one_of(body[0], "abAB")) return body;
  const std::string lower = lower_case(body);
  const auto parts = split(lower, '=');
  std::map<std::string, std::string_view> values;
  std::string_view name = parts[0];
  for (std::size_t i = 1; i < parts.size(); ++i) {
    const std::size_t next = i + 1 < parts.size() ? parts[i].find_last_of("ab") : parts[i].size();
    if (next == npos) return body;
    const std::string_view value = without_separator(trimmed(parts[i].substr(0, next)));
    if (const std::size_t comma = value.find(','); comma != npos) {
      check_comma_between(value.substr(0, comma), value.substr(comma + 1));
      return body;
    }
    if (!values.emplace(without_subscript_mark(name), value).second) return body;
    name = parts[i].substr(next);
  }
  const std::vector<std::string> names =
      values.contains("a") && values.contains("b")
          ? std::vector<std::string>{"a", "b"}
          : std::vector<std::string>{"a1", "a2", "a3", "a4", "a6"};
  std::vector<std::string> entries;
  entries.reserve(names.size());
  for (const std::string& wanted : names)
    entries.emplace_back(values.emplace(wanted, "0").first->second);
  return values.size() == names.size() ? "[" + joined(entries, ",") + "]" : body;
}

GenusOneCurve parse_genus_one_curve(std::string_view text) {
  const std::string body = with_assignments_listed(without_surroundings(text).body);
  Variables variables;
  const Multivariate f =
      parse_equation(is_equation_text(body) ? body : equation_of(parse_curve(text)), variables);
  return genus_one_curve(f, variables, text);
}

RationalCurve listed_curve(const std::vector<std::string_view>& entries) {
  std::vector<Rational> coefficients;
  coefficients.reserve(entries.size());
  for (const std::string_view entry : entries) coefficients.push_back(parse_rational(entry));
  return curve_from(std::move(coefficients));
}

RationalCurve curve_of(const CurveText& statement, std::string_view text) {
  const std::string body = with_assignments_listed(statement.body);
  if (is_equation_text(body)) {
    Variables variables;
    const Multivariate f = parse_equation(body, variables);
    return weierstrass_curve(f, variables, text);
  }
  if (is_table_label(body)) refuse_bare_label(text);
  if (contains_any(body, "xy")) {
    throw InputError(excerpt(text) + " is not an equation: it has no '='");
  }
  const auto entries = entries_of(body);
  if (entries.size() == 2) check_pair_name(statement.name, text);
  return listed_curve(entries);
}

}  // namespace

RationalCurve curve_from(std::vector<Rational> coefficients) {
  check_coefficient_count(coefficients.size());
  auto& a = coefficients;
  if (a.size() == 2) return RationalCurve({0, 0, 0, std::move(a[0]), std::move(a[1])});
  return RationalCurve(
      {std::move(a[0]), std::move(a[1]), std::move(a[2]), std::move(a[3]), std::move(a[4])});
}

bool is_plain_list(std::string_view text) {
  return text.size() > 2 && text.front() == '[' && text.back() == ']' &&
         std::ranges::all_of(text.substr(1, text.size() - 2), [](char c) {
           return is_digit(c) || c == ',' || c == '-' || c == ' ';
         });
}

bool is_equation_text(std::string_view text) {
  // "x^3 + 1" is only one side, and "10^6 2e3" is two numbers.
  std::string letters;
  std::ranges::copy_if(text, std::back_inserter(letters),
                       [](char c) { return is_letter(c) && !is_one_of(c, "eE"); });
  return contains(text, "=") ||
         ((contains(text, "^") || contains(text, "**")) && contains_any(text, "+-") &&
          !contains(text, ",") && !contains(text, "\\frac{") &&
          letters.find_first_not_of(letters[0]) != npos);
}

GivenCurve parse_pointed_curve(std::string_view text, const std::optional<std::string>& identity) {
  if (!identity) return parse_curve(text);
  return {parse_genus_one_curve(text), parse_point(*identity).coordinates};
}

GivenCurve parse_curve(std::string_view text, std::string* name) {
  // Most lines of a large file are one of these two, and have nothing around them.
  if (is_plain_list(text)) return listed_curve(entries_of(text));
  if (auto curve = printed_equation(text)) return std::move(*curve);
  const CurveText statement = without_surroundings(text);
  if (name != nullptr && !statement.name.empty()) *name = statement.name;
  try {
    return curve_of(statement, text);
  } catch (const NotWeierstrass&) {
    return {parse_genus_one_curve(text), std::nullopt};
  } catch (const InputError&) {
    // No grammar takes a field, so this only chooses the message.
    if (names_other_field(plain_math(text))) refuse_other_field(text);
    throw;
  }
}

std::vector<std::string_view> entries_of(std::string_view body) {
  const std::string_view list = without_brackets(body);
  // Counted first, so that a huge list is never split.
  const auto commas = static_cast<std::size_t>(std::ranges::count(list, ','));
  check_commas(list);
  if (commas > 0) check_coefficient_count(commas + 1);
  auto entries = commas > 0 ? split(list, ',') : words(list);
  check_coefficient_count(entries.size());
  if (list == body) check_first_number(entries[0]);
  for (std::string_view& entry : entries) check_entry(entry = unquoted(entry));
  return entries;
}

}  // namespace ectors::input
