#include "input/text/curve_text.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "input/text/coordinates.hpp"
#include "input/text/evaluator.hpp"
#include "input/text/point_text.hpp"
#include "input/text/printed_curve.hpp"
#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"
#include "math/curve/notation.hpp"

namespace ectors::input {
namespace {

constexpr Topic earlier_numbers{"the numbers {} are read as data about the curve after them",
                                "they may be the curve", "Name the columns"};

/// Assumes that the terms are those of a Weierstrass cubic in these coordinates.
RationalCurve weierstrass_curve(const Roles& roles, const Letters& coordinates) {
  // By the degrees in y and in x.
  std::array<std::array<const Rational*, 4>, 3> found{};
  for (const auto& term : roles.terms())
    found.at(term.exponents[coordinates[1]]).at(term.exponents[coordinates[0]]) = &term.coefficient;
  const auto scaled = [&](std::size_t i, std::size_t j) {
    Rational value = found.at(i).at(j) == nullptr ? Rational() : *found.at(i).at(j) / *found[2][0];
    if (exceeds_digit_limit(value)) refuse_too_many_digits();
    return value;
  };
  return RationalCurve({scaled(1, 1), -scaled(0, 2), scaled(1, 0), -scaled(0, 1), -scaled(0, 0)},
                       -scaled(0, 3));
}

GenusOneCurve genus_one_curve(const Roles& roles, const Letters& coordinates) {
  std::vector<Multivariate> renamed(roles.names().size());
  std::vector<std::string> names;
  for (const std::size_t i : coordinates) {
    renamed[i] = Multivariate::variable(names.size());
    names.push_back(roles.names()[i]);
  }
  return {Multivariate(roles.terms()).at(renamed), names};
}

std::vector<Rational> numbers_of(const Node& list, Evaluator& evaluator) {
  std::vector<Rational> numbers;
  numbers.reserve(list.parts.size());
  for (const Node& entry : list.parts) numbers.push_back(evaluator.number(entry));
  return numbers;
}

GivenCurve curve_of(const Source& source, const CurveTree& tree, Evaluator& evaluator,
                    Remarks& remarks, const std::optional<Triple>& identity) {
  const Node& equation = tree.curve;
  if (!identity && equation.kind == Node::Kind::list)
    return curve_from(numbers_of(equation, evaluator));
  if (auto curve = tree.equation && !identity ? printed_curve(*tree.equation) : std::nullopt)
    return std::move(*curve);
  const RationalFunction f = evaluator.equation();
  const Roles roles(f, evaluator.names());
  const Letters& letters = roles.letters();
  // A letter that cancels is still a letter that the user meant something by.
  for (std::size_t i = 2; i < roles.names().size(); ++i) {
    if (f.numerator().degree(i) <= 0) evaluator.refuse_variable(i, "it cancels");
  }
  if (letters.size() < 2)
    refuse(source, equation.place,
           equation.parts.size() == 1 ? "it is not an equation: it has no '='"
                                      : "an equation needs two letters, and this has no y or no x");
  if (!roles.can_be_coordinates(letters))
    evaluator.refuse_variable(
        roles.names().size() - 1,
        "an equation has two letters, or three if it is homogeneous. Define it, as in 'y^2 = x^3 + "
        "k, k = 2'; `family`, `sweep` and `batch --curve` take parameters");
  const Letters coordinates = roles.in_order(
      letters, identity ? Roles::Freedom::none : Roles::Freedom::other_letters, remarks);
  if (!identity && f.numerator().degree() == 3 && roles.is_weierstrass(coordinates))
    return weierstrass_curve(roles, coordinates);
  return {genus_one_curve(roles, coordinates), identity};
}

/// Whether a list beside a curve is a point of it, a structure, primes or degrees, or the same
/// curve.
bool describes(const std::vector<Rational>& n, const GivenCurve& curve) {
  const auto is_count = [](const Rational& q) { return q.is_integer() && q.numerator() > 0; };
  return (n.size() == 2 && curve.contains({n[0], n[1]})) ||
         (std::ranges::all_of(n, is_count) && std::is_sorted(n.begin(), n.end())) ||
         curve_from(n).short_model() == curve.short_model();
}

/// Most lines of a large file are a printed curve, alone or after a label of one word.
std::optional<RationalCurve> printed_line(const Phrase& text, Context context, Remarks& remarks) {
  const Phrase first = text.before(text[0].is_number() && !text[1].is_spaced() ? 2 : 1);
  const Token& next = text[first.size()];
  const bool has_label = context == Context::line &&
                         (first[0].is_word() || is_table_label(first)) && first.last().is_word() &&
                         (next.gap == Gap::tab || (next.is('[') && next.is_spaced()));
  const Phrase rest = text.from(has_label ? first.size() : 0);
  const bool is_bare = !rest[0].is_word() &&
                       (!rest[0].is('[') || std::ranges::count_if(rest, &Token::is_number) == 2);
  if (has_label && (is_bare || !is_label(first) || names_other_field(first, first.size() - 1)))
    return std::nullopt;
  if (has_label) remarks.label = first.as_written();
  auto curve = printed_curve(rest);
  remarks.is_from_numbers = curve && is_bare;
  return curve;
}

}  // namespace

RationalCurve curve_from(std::vector<Rational> coefficients) {
  auto& a = coefficients;
  if (a.size() == 2) return RationalCurve({0, 0, 0, std::move(a[0]), std::move(a[1])});
  return RationalCurve(
      {std::move(a[0]), std::move(a[1]), std::move(a[2]), std::move(a[3]), std::move(a[4])});
}

GivenCurve read_curve(const Phrase& text, Context context, Remarks& remarks,
                      const std::optional<Triple>& identity) {
  if (auto curve = identity ? std::nullopt : printed_line(text, context, remarks))
    return std::move(*curve);
  const Source& source = text.source();
  const CurveTree tree = parse_curve_tree(text, {context}, remarks);
  Evaluator evaluator(source, context, &tree);
  GivenCurve curve = curve_of(source, tree, evaluator, remarks, identity);
  evaluator.check_definitions_are_used();
  if (!tree.earlier.empty() && tree.earlier != to_string(curve))
    remarks.add(earlier_numbers, excerpt(tree.earlier));
  for (const Node& rival : tree.rivals) {
    Evaluator own(source);
    if (!describes(numbers_of(rival, own), curve))
      refuse(source, rival.place, two_candidates(tree.curve.place, rival.place));
  }
  return curve;
}

GivenCurve parse_curve(std::string_view text, Listener& listener,
                       const std::optional<std::string>& identity) {
  const Source source(text);
  Remarks remarks;
  try {
    GivenCurve curve =
        read_curve(Phrase(source), Context::text, remarks,
                   identity ? std::optional(parse_point(*identity).coordinates) : std::nullopt);
    if (listener.minds(remarks)) listener.hear(remarks, equation_as_read(curve));
    return curve;
  } catch (const SingularCurve&) {
    // A guess may be what made it singular.
    listener.hear(remarks, "");
    throw;
  }
}

GivenCurve parse_curve(std::string_view text) {
  Listener nobody;
  return parse_curve(text, nobody);
}

std::string equation_as_read(const GivenCurve& curve) {
  return curve.pointed() == nullptr ? equation_of(curve) : curve.pointed()->curve().equation();
}

}  // namespace ectors::input
