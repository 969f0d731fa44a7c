#include "input/curve_text.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/equation.hpp"
#include "input/number.hpp"
#include "input/second_readings.hpp"
#include "input/statement.hpp"
#include "input/typeset.hpp"
#include "input/wording.hpp"

namespace ectors {
namespace {

/// The inside of a list, or the text itself if it has no enclosing brackets.
std::string_view without_brackets(std::string_view text) {
  for (const std::string_view pair : {"[]", "{}", "()"}) {
    // In "(1/2) (1/3)" the first bracket closes early.
    if (text.size() >= 2 && text.front() == pair[0] && text.back() == pair[1] &&
        closing_bracket(text) == text.size() - 1) {
      return trimmed(text.substr(1, text.size() - 2));
    }
  }
  return text;
}

void check_coefficient_count(std::size_t count) {
  if (count == 2 || count == 5) return;
  throw InputError("a curve is a b, [a,b], [a1,a2,a3,a4,a6] or an equation, but this has " +
                   std::to_string(count) + (count == 1 ? " entry" : " entries"));
}

/// The two or five entries of a list, or of numbers side by side.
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

/// "[-43,166]" for "a = -43, b = 166"; any other text as it is.
std::string with_assignments_listed(std::string body) {
  if (std::ranges::count(body, '=') != 2 || !is_one_of(body[0], "abAB")) return body;
  const std::string lower = lower_case(body);
  const auto parts = split(lower, '=');
  if (parts[0].size() != 1 || parts[1].size() < 2 ||
      parts[1].back() != (parts[0] == "a" ? 'b' : 'a'))
    return body;
  std::string_view first = trimmed(parts[1].substr(0, parts[1].size() - 1));
  if (first.ends_with(" and")) first.remove_suffix(4);
  if (first.ends_with(',') || first.ends_with(';')) first.remove_suffix(1);
  for (const std::string_view value : {first, parts[2]}) {
    if (const std::size_t comma = value.find(','); comma != std::string_view::npos) {
      check_comma_between(value.substr(0, comma), value.substr(comma + 1));
      return body;
    }
  }
  const auto [a, b] = parts[0] == "a" ? std::pair(first, parts[2]) : std::pair(parts[2], first);
  return "[" + std::string(a) + "," + std::string(b) + "]";
}

RationalCurve listed_curve(const std::vector<std::string_view>& entries) {
  std::vector<Rational> coefficients;
  coefficients.reserve(entries.size());
  for (const std::string_view entry : entries) coefficients.push_back(parse_rational(entry));
  return curve_from(std::move(coefficients));
}

RationalCurve curve_of(const Statement& statement, std::string_view text) {
  const std::string body = with_assignments_listed(statement.body);
  if (contains(body, "=")) {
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

RationalCurve parse_curve(std::string_view text, std::string* name) {
  // Most lines of a large file are one of these two, and have nothing around them.
  if (is_plain_list(text)) return listed_curve(entries_of(text));
  if (auto curve = printed_equation(text)) return std::move(*curve);
  const Statement statement = parse_statement(text);
  if (name != nullptr && !statement.name.empty()) *name = statement.name;
  try {
    return curve_of(statement, text);
  } catch (const NotWeierstrass&) {
    throw;
  } catch (const InputError&) {
    // No grammar takes a field, so this only chooses the message.
    if (names_other_field(plain_math(text))) refuse_other_field(text);
    throw;
  }
}

ParametrizedCurve parse_parametrized_curve(std::string_view text,
                                           std::span<const std::string> known) {
  const std::string body = parse_statement(text).body;
  // Here any letters make sense to the grammar, so the words of a field are sought first.
  const auto is_field = [&](std::string_view word) {
    return contains(body, word) && std::ranges::none_of(known, [&](const std::string& name) {
             return contains(name, trimmed(word));
           });
  };
  if (std::ranges::any_of(std::array{"mod", "Mod", "over ", "GF", "sqrt"}, is_field))
    refuse_other_field(text);
  Variables variables{true, known};
  if (contains(body, "=")) {
    const Multivariate f = parse_equation(body, variables);
    return parametrized_curve(f, variables, text);
  }
  const auto entries = entries_of(body);
  std::vector<Multivariate> a(5 - entries.size());
  for (const std::string_view entry : entries) {
    const Multivariate& value = a.emplace_back(evaluate(entry, variables));
    if (value.degree(0) > 0 || value.degree(1) > 0) {
      throw InputError("x and y are the coordinates, and cannot be parameters, as in " +
                       excerpt(text));
    }
  }
  const Weierstrass<Multivariate> model{a[0], a[1], a[2], a[3], a[4]};
  const Multivariate x = Multivariate::variable(0);
  const Multivariate y = Multivariate::variable(1);
  return parametrized_curve((y + model.linear(x)) * y - model.cubic(x), variables, text);
}

PlaneCurve parse_plane_curve(std::string_view text) {
  const std::string body = with_assignments_listed(parse_statement(text).body);
  Variables variables;
  const Multivariate f =
      parse_equation(contains(body, "=") ? body : equation_of(parse_curve(text)), variables);
  return plane_curve(f, variables, text);
}

Triple parse_coordinates(std::string_view text) {
  const std::string plain = plain_math(text);
  const std::string_view list = without_brackets(trimmed(plain));
  if (lower_case(list) == "o" || list == "0") return {0, 1, 0};
  const bool projective = contains(list, ":");
  const auto entries = split(list, projective ? ':' : ',');
  if (entries.size() != (projective ? 3 : 2)) {
    throw InputError(excerpt(text) + " is not a point: write (x,y), [x:y:z] or O");
  }
  const Rational x = parse_rational(unquoted(entries[0]));
  const Rational y = parse_rational(unquoted(entries[1]));
  const Rational z = projective ? parse_rational(entries[2]) : 1;
  if (x == 0 && y == 0 && z == 0)
    throw InputError(excerpt(text) + " is not a point: all its coordinates are 0");
  return {x, y, z};
}

CurvePoint<Rational> parse_point(std::string_view text) {
  const auto [x, y, z] = parse_coordinates(text);
  if (z != 0) return Point<Rational>{x / z, y / z};
  if (x != 0) {
    throw InputError(excerpt(text) +
                     " is not on the curve, whose only point at infinity is [0:1:0]");
  }
  return std::nullopt;
}

CurvePoint<Rational> parse_point_on(const RationalCurve& curve, std::string_view text) {
  CurvePoint<Rational> point = parse_point(text);
  if (point && !curve.contains(*point)) {
    throw InputError("the point " + excerpt(text) + " is not on the curve");
  }
  return point;
}

}  // namespace ectors
