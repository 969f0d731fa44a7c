#include "input/text/family_text.hpp"

#include <algorithm>
#include <iterator>

#include "input/text/coordinates.hpp"
#include "input/text/evaluator.hpp"
#include "input/text/refusals.hpp"

namespace ectors::input {
namespace {

/// Whether a2, a3, a4 or a6 multiplies just the monomial that it has in a Weierstrass equation.
bool has_usual_place(std::string_view name, const Multivariate& f,
                     const std::vector<std::string>& names) {
  const auto i = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
  const Multivariate x = Multivariate::variable(0);
  const Multivariate monomial = name == "a2"   ? x * x
                                : name == "a3" ? Multivariate::variable(1)
                                : name == "a4" ? x
                                               : 1;
  return i < names.size() && (f.derivative(i) == monomial || f.derivative(i) == -monomial);
}

Setting setting_of(const FamilyNames& names) {
  Setting setting{.declared = names.known,
                  .takes_parameters = true,
                  .spells_greek = names.known.empty() && !names.parameters,
                  .is_trusted = names.is_trusted};
  if (names.parameters) std::ranges::copy(*names.parameters, std::back_inserter(setting.declared));
  return setting;
}

/// A denominator with a coordinate in it, as in x + 1/x, is multiplied away.
Multivariate poles_of(const Multivariate& denominator) {
  Multivariate poles;
  for (const Multivariate& by_x : denominator.coefficients_in(x_variable)) {
    for (const Multivariate& part : by_x.coefficients_in(y_variable)) poles = gcd(poles, part);
  }
  return poles;
}

}  // namespace

std::string parse_name(std::string_view text) {
  const Source source(text);
  const Phrase name(source);
  return name.size() == 1 ? plain_name(name[0].text) : std::string(name.place());
}

FamilyEquation read_family(std::string_view text, const FamilyNames& names, Remarks& remarks) {
  const Source source(text, !names.is_trusted);
  const CurveTree tree = parse_curve_tree(Phrase(source), setting_of(names), remarks);
  for (const std::string& name : names.parameters.value_or(std::vector<std::string>())) {
    if (tree.definitions.contains(name))
      refuse(source, tree.definitions.at(name).value.place,
             name + " has both a range and a definition");
  }
  Evaluator evaluator(source, Context::text, &tree, !names.is_trusted);
  const RationalFunction f = evaluator.equation();
  evaluator.check_definitions_are_used();
  for (const std::string_view name : tree.doubtful) {
    if (!has_usual_place(name, f.numerator(), evaluator.names())) refuse_lost_power(source, name);
  }
  for (const auto& term : f.numerator().terms()) {
    if (!names.is_trusted && exceeds_digit_limit(term.coefficient)) refuse_too_many_digits();
  }
  const Roles roles(f, evaluator.names());
  const Letters coordinates =
      roles.in_order(roles.coordinates(names.parameters), Roles::Freedom::all_letters, remarks);
  return {{roles.as_family(f.numerator(), coordinates),
           poles_of(roles.as_family(f.denominator(), coordinates))},
          roles.parameters(coordinates)};
}

FamilyEquation parse_family_equation(std::string_view text, const FamilyNames& names) {
  Remarks remarks;
  return read_family(text, names, remarks);
}

FamilyEquation parse_named_family(std::string_view text, std::span<const std::string> parameters,
                                  Listener& listener) {
  Remarks remarks;
  FamilyNames names;
  if (!parameters.empty())
    std::ranges::transform(parameters, std::back_inserter(names.parameters.emplace()), parse_name);
  FamilyEquation family = read_family(text, names, remarks);
  if (family.parameters().empty())
    throw InputError("the curve has no parameters; `ectors curve` answers for one curve");
  for (const std::string& name : names.parameters.value_or(std::vector<std::string>())) {
    if (std::ranges::count(family.parameters(), name) == 0)
      throw InputError("the curve has no such parameter as " + name);
  }
  if (listener.minds(remarks)) listener.hear(remarks, family.text());
  return family;
}

}  // namespace ectors::input
