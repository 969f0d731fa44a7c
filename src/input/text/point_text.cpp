#include "input/text/point_text.hpp"

#include "base/strings.hpp"
#include "input/text/number.hpp"
#include "input/text/reserved_words.hpp"
#include "input/text/second_readings.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

/// Less the "E!" of Magma, or the "E" of Sage's "E(3,8)".
std::string_view without_curve_name(std::string_view text) {
  const std::size_t open = text.find_first_of("[(");
  if (open == npos || !is_letter(text[0])) return text;
  const std::string_view name = trimmed(text.substr(0, open));
  const bool is_name = name == "E" || (name.ends_with('!') && !contains_any(name, "+-*/^="));
  return is_name ? text.substr(open) : text;
}

bool is_identity(std::string_view text) {
  const std::string plain = lower_case(without_brackets(without_curve_name(trimmed(text))));
  return plain == "o" || plain == "0";
}

}  // namespace

ProjectivePoint parse_point(std::string_view text) {
  const std::string plain = plain_math(text);
  if (is_identity(plain)) return {{0, 1, 0}};
  const std::size_t where = plain.find(" where ");
  const std::string_view point = trimmed(std::string_view(plain).substr(0, where));
  const std::string_view list = without_brackets(without_brackets(without_curve_name(point)));
  const auto entries = split(list, contains(list, ":") ? ':' : ',');
  // In "(2,1,234)" a comma may mark thousands.
  const bool may_be_grouped =
      entries.size() == 3 && !contains_any(list, ": ") &&
      (is_grouped(list.substr(0, list.rfind(',')).substr(list.starts_with('-') ? 1 : 0), ',') ||
       (entries[2].size() == 3 && is_digits(entries[2]) && entries[1].size() <= 4));
  if (entries.size() != 3 && (entries.size() != 2 || contains(list, ":"))) {
    throw InputError(excerpt(text) + " is not a point: write (x,y), [x:y:z] or O");
  }
  if (may_be_grouped && point.starts_with('(')) {
    refuse_two_readings(text, "three coordinates", "two, with a mark of thousands",
                        "Write (x,y) or [x:y:z]");
  }
  ProjectivePoint parsed{{0, 0, 1}};
  for (std::size_t i = 0; i < entries.size(); ++i)
    parsed.coordinates.at(i) = parse_rational(unquoted(entries[i]));
  if (parsed.coordinates == Triple{})
    throw InputError(excerpt(text) + " is not a point: all its coordinates are 0");
  if (where != npos) parsed.branch = parse_rational(split(plain.substr(where), '=').back());
  return parsed;
}

CurvePoint<Rational> parse_point_on(const GivenCurve& curve, std::string_view text) {
  if (is_identity(plain_math(text))) return std::nullopt;
  const ProjectivePoint point = parse_point(text);
  try {
    return curve.on_weierstrass(point);
  } catch (const InputError& error) {
    throw InputError(excerpt(text) + ": " + error.what());
  }
}

}  // namespace ectors::input
