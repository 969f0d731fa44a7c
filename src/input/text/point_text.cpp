#include "input/text/point_text.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "input/text/number.hpp"
#include "input/text/refusals.hpp"

namespace ectors::input {
namespace {

/// Without "P1 :=", without the "E!" of Magma or the "E" of Sage's "E(3,8)", and without brackets.
Phrase bare_point(Phrase point) {
  if (point.last().is(';')) point = point.without_last();
  if (const std::size_t mark = point.find("=:");
      point[0].is_word() && mark < point.size() && point.before(mark).find("([") == mark)
    point = point.from(mark + 1);
  if (const std::size_t mark = point.find("!");
      point[0].is_word() && mark < point.size() && !point.before(mark).has("+-*/^="))
    point = point.from(mark + 1);
  if (point[0].is("E") && point.size() > 1) point = point.from(1);
  for (int i = 0; i < 2 && point.is_enclosed("([{"); ++i) point = point.inside();
  return point;
}

bool is_identity(const Phrase& point) {
  return point.size() == 1 && (point[0].is("O") || point[0].is("o") || point[0].is("0"));
}

/// point = [name "="] [curve "!"] coordinates ["where" name "=" sum]. Nothing for O.
std::optional<ProjectivePoint> point_in(const Phrase& text) {
  const auto where =
      static_cast<std::size_t>(std::ranges::find(text, "where", &Token::text) - text.begin());
  const Phrase point = bare_point(text.before(where));
  if (is_identity(point) && where == text.size()) return std::nullopt;
  const bool has_colons = point.find(":") < point.size();
  const std::vector<Phrase> entries = point.split(has_colons ? ':' : ',');
  if (entries.size() != 3 && (entries.size() != 2 || has_colons))
    refuse(point, "this is not a point: write (x,y), [x:y:z] or O");
  if (entries.size() == 3 && text[0].is('(') && std::ranges::any_of(point, &Token::may_be_group))
    refuse_two_readings(point, "three coordinates", "two, with a mark of thousands",
                        "Write (x,y) or [x:y:z]");
  ProjectivePoint parsed{{0, 0, 1}};
  for (std::size_t i = 0; i < entries.size(); ++i) parsed.coordinates.at(i) = number_in(entries[i]);
  if (parsed.coordinates == Triple{})
    refuse(point, "this is not a point: all its coordinates are 0");
  if (where < text.size()) parsed.branch = number_in(text.from(where + 1).split('=').back());
  return parsed;
}

}  // namespace

ProjectivePoint parse_point(std::string_view text) {
  const Source source(text);
  return point_in(Phrase(source)).value_or(ProjectivePoint{{0, 1, 0}});
}

CurvePoint<Rational> parse_point_on(const GivenCurve& curve, std::string_view text) {
  const Source source(text);
  const auto point = point_in(Phrase(source));
  try {
    return point ? curve.on_weierstrass(*point) : std::nullopt;
  } catch (const InputError& error) {
    throw InputError(excerpt(text) + ": " + error.what());
  }
}

}  // namespace ectors::input
