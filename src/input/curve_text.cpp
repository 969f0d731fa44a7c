#include "input/curve_text.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/expression.hpp"
#include "input/number.hpp"
#include "input/typeset.hpp"

namespace ectors {
namespace {

/// The inside of a list, or the text itself if it has no enclosing brackets.
std::string_view without_brackets(std::string_view text) {
  for (const std::string_view pair : {"[]", "{}", "()"}) {
    if (text.size() < 2 || text.front() != pair[0] || text.back() != pair[1]) continue;
    // In "(1/2) (1/3)" the first bracket closes early.
    int depth = 0;
    const auto* const close = std::ranges::find_if(text, [&](char c) {
      depth += static_cast<int>(c == pair[0]) - static_cast<int>(c == pair[1]);
      return depth == 0;
    });
    if (close == &text.back()) return trimmed(text.substr(1, text.size() - 2));
  }
  return text;
}

/// Drops what is pasted along with an equation: a name, Sage's wording, a full stop.
std::string_view bare_equation(std::string_view text) {
  for (const std::string_view lead : {":", "defined by"}) {
    const std::size_t at = text.find(lead);
    if (at != std::string_view::npos && at < text.find('=')) text.remove_prefix(at + lead.size());
  }
  text = trimmed(text.substr(0, text.find("over Rational Field")));
  if (!text.empty() && is_one_of(text.back(), ".,;")) text.remove_suffix(1);
  return text;
}

RationalCurve parse_equation(std::string_view text) {
  const std::string equation = replaced(bare_equation(text), "==", "=");
  if (std::ranges::count(equation, '=') != 1) {
    throw InputError(excerpt(text) + " must have one '='");
  }
  const auto sides = split(equation, '=');
  const Cubic left = evaluate(sides[0]);
  const Cubic right = evaluate(sides[1]);
  const auto term = [&](Monomial monomial) {
    return coefficient(left, monomial) - coefficient(right, monomial);
  };
  const std::string not_weierstrass = excerpt(text) + " is not a Weierstrass cubic: it has ";
  for (const Monomial monomial : {Monomial{0, 3}, Monomial{1, 2}, Monomial{2, 1}}) {
    if (term(monomial) != 0) {
      throw InputError(not_weierstrass + "a term in " + to_string(monomial));
    }
  }
  for (const Monomial monomial : {Monomial{0, 2}, Monomial{3, 0}}) {
    if (term(monomial) == 0) {
      throw InputError(not_weierstrass + "no term in " + to_string(monomial));
    }
  }
  const Rational scale = term({0, 2});
  const auto on_left = [&](Monomial monomial) {
    Rational value = term(monomial) / scale;
    if (exceeds_digit_limit(value)) refuse_too_many_digits();
    return value;
  };
  return RationalCurve(
      {on_left({1, 1}), -on_left({2, 0}), on_left({0, 1}), -on_left({1, 0}), -on_left({0, 0})},
      -on_left({3, 0}));
}

void check_coefficient_count(std::size_t count) {
  if (count == 2 || count == 5) return;
  throw InputError("a curve is a b, [a,b], [a1,a2,a3,a4,a6] or an equation, but this has " +
                   std::to_string(count) + (count == 1 ? " entry" : " entries"));
}

}  // namespace

RationalCurve curve_from(std::vector<Rational> coefficients) {
  check_coefficient_count(coefficients.size());
  auto& a = coefficients;
  if (a.size() == 2) return RationalCurve({0, 0, 0, std::move(a[0]), std::move(a[1])});
  return RationalCurve(
      {std::move(a[0]), std::move(a[1]), std::move(a[2]), std::move(a[3]), std::move(a[4])});
}

RationalCurve parse_curve(std::string_view text) {
  const std::string plain = plain_math(text);
  const std::string_view whole = unquoted(plain);
  if (contains(whole, "=")) return parse_equation(whole);
  if (whole.find_first_of("xy") != std::string_view::npos) {
    throw InputError(excerpt(text) + " is not an equation: it has no '='");
  }
  const std::string_view list = without_brackets(whole);
  // Counted first, so that a huge list is never split.
  const auto commas = static_cast<std::size_t>(std::ranges::count(list, ','));
  if (commas > 0) check_coefficient_count(commas + 1);
  const auto entries = commas > 0 ? split(list, ',') : words(list);
  check_coefficient_count(entries.size());
  std::vector<Rational> coefficients;
  coefficients.reserve(entries.size());
  for (const std::string_view entry : entries) {
    coefficients.push_back(parse_rational(unquoted(entry)));
  }
  return curve_from(std::move(coefficients));
}

CurvePoint<Rational> parse_point(std::string_view text) {
  const std::string plain = plain_math(text);
  const std::string_view list = without_brackets(trimmed(plain));
  if (lower_case(list) == "o" || list == "0") return std::nullopt;
  const bool projective = contains(list, ":");
  const auto entries = split(list, projective ? ':' : ',');
  if (entries.size() != (projective ? 3 : 2)) {
    throw InputError(excerpt(text) + " is not a point: write (x,y), [x:y:z] or O");
  }
  const Rational x = parse_rational(unquoted(entries[0]));
  const Rational y = parse_rational(unquoted(entries[1]));
  const Rational z = projective ? parse_rational(entries[2]) : 1;
  if (z != 0) return Point<Rational>{x / z, y / z};
  if (x != 0 || y == 0) {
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
