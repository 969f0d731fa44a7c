#include "input/text/family_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/definitions.hpp"
#include "input/text/greek.hpp"
#include "input/text/reserved_words.hpp"
#include "input/text/surroundings.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

using Letters = std::vector<std::size_t>;

/// The left side less the right, where a list stands for its equation.
RationalFunction difference_in(const std::string& body, Variables& variables) {
  if (contains(body, "=") || (!body.starts_with('[') && is_equation_text(body) &&
                              contains(body, "x") && contains(body, "y"))) {
    const auto [left, right] = sides_of(body);
    return evaluate_quotient(left, variables) - evaluate_quotient(right, variables);
  }
  const auto entries = entries_of(body);
  std::vector<RationalFunction> a(5 - entries.size());
  for (const std::string_view entry : entries) {
    const RationalFunction& value = a.emplace_back(evaluate_quotient(entry, variables));
    if (const Multivariate both = value.numerator() * value.denominator();
        both.degree(0) > 0 || both.degree(1) > 0) {
      throw InputError("x and y are the coordinates, and cannot be parameters, as in " +
                       excerpt(body));
    }
  }
  const Weierstrass<RationalFunction> model{a[0], a[1], a[2], a[3], a[4]};
  const RationalFunction x = Multivariate::variable(0);
  const RationalFunction y = Multivariate::variable(1);
  return (y + model.linear(x)) * y - model.cubic(x);
}

/// Deals the letters of an equation into coordinates and parameters.
class Roles {
 public:
  Roles(RationalFunction f, const Variables& variables)
      : f_(std::move(f)), names_(variables.names) {
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (f_.numerator().degree(i) > 0 || f_.denominator().degree(i) > 0) letters_.push_back(i);
    }
    std::ranges::sort(letters_, {}, [&](std::size_t i) { return names_[i]; });
  }

  [[nodiscard]] FamilyEquation with_parameters(const std::vector<std::string>& parameters) const {
    Letters free;
    std::ranges::copy_if(letters_, std::back_inserter(free), [&](std::size_t i) {
      return std::ranges::count(parameters, names_[i]) == 0;
    });
    if (free.size() == 2 || (free.size() == 3 && is_homogeneous_in(free)))
      return with_coordinates(free);
    if (free.size() < 2)
      throw InputError(
          "the equation needs two coordinates, which are the names with no range and no "
          "definition, but has " +
          std::to_string(free.size()));
    if (!has_x_and_y())
      throw InputError("the names " + listed(free) +
                       " have no range and no definition, but only two can be the coordinates");
    const std::string& name =
        names_[*std::ranges::find_if(free, [](std::size_t i) { return i >= 2; })];
    throw InputError(joined(
        {"the parameter ", " has no range: add --range ", "=LO:HI, or --rational ", "=H"}, name));
  }

  [[nodiscard]] FamilyEquation unaided() const {
    if (has_x_and_y()) {
      const auto z = std::ranges::find_if(
          letters_, [&](std::size_t i) { return lower_case(names_[i]) == "z"; });
      return with_coordinates(
          z != letters_.end() && is_homogeneous_in({0, 1, *z}) ? Letters{0, 1, *z} : Letters{0, 1});
    }
    if (letters_.size() == 2) return with_coordinates(letters_);
    std::vector<FamilyEquation> readings;
    for (std::size_t pair = 0; pair < letters_.size() * letters_.size(); ++pair) {
      const std::size_t first = pair / letters_.size();
      const std::size_t second = pair % letters_.size();
      try {
        if (first < second)
          readings.push_back(with_coordinates({letters_[first], letters_[second]}));
      } catch (const InputError&) {
        continue;
      }
    }
    if (readings.size() == 1) return readings[0];
    if (readings.empty())
      throw InputError("in no two of the names " + listed(letters_) +
                       " is the equation a curve of genus 1");
    throw InputError("which two of " + listed(letters_) +
                     " are the coordinates? Name the others, as in --parameters " +
                     joined(readings[0].parameters(), ","));
  }

 private:
  [[nodiscard]] bool has_x_and_y() const {
    return std::ranges::count_if(letters_, [](std::size_t i) { return i < 2; }) == 2;
  }

  [[nodiscard]] std::string listed(const Letters& letters) const {
    std::vector<std::string> names;
    for (const std::size_t i : letters) names.push_back(names_[i]);
    return joined(names, ", ");
  }

  [[nodiscard]] bool is_homogeneous_in(const Letters& letters) const {
    std::set<Word> degrees;
    for (const auto& term : f_.numerator().terms())
      degrees.insert(term.exponents[letters[0]] + term.exponents[letters[1]] +
                     term.exponents[letters[2]]);
    return degrees.size() == 1;
  }

  [[nodiscard]] bool is_weierstrass(std::size_t x, std::size_t y) const {
    std::vector<Monomial> monomials;
    for (const auto& term : f_.numerator().terms())
      monomials.push_back(
          {static_cast<int>(term.exponents[x]), static_cast<int>(term.exponents[y])});
    return weierstrass_flaw(monomials).empty();
  }

  /// They take the parts of x and y in whichever order makes a Weierstrass cubic. A third
  /// becomes 1.
  [[nodiscard]] FamilyEquation with_coordinates(Letters coordinates) const {
    std::ranges::sort(coordinates, {}, [&](std::size_t i) { return std::pair(i >= 2, names_[i]); });
    for (std::vector<std::size_t> order = coordinates;
         !is_weierstrass(coordinates[0], coordinates[1]);) {
      const bool has_more = std::ranges::next_permutation(order, {}, [&](std::size_t i) {
                              return std::pair(i >= 2, names_[i]);
                            }).found;
      if (!has_more) break;
      if (is_weierstrass(order[0], order[1])) coordinates = order;
    }
    std::vector<std::string> parameters;
    std::map<std::size_t, std::size_t> places{{coordinates[0], x_variable},
                                              {coordinates[1], y_variable}};
    for (const std::size_t i : letters_) {
      if (std::ranges::count(coordinates, i) > 0) continue;
      places[i] = parameters.size();
      parameters.push_back(names_[i]);
    }
    if (parameters.size() > x_variable)
      throw InputError("a family may have " + std::to_string(x_variable) +
                       " parameters, and a sweep six");
    const auto renamed = [&](const Multivariate& f) {
      std::vector<Multivariate::Term> terms = f.terms();
      for (auto& term : terms) {
        const Multivariate::Exponents exponents = std::exchange(term.exponents, {});
        for (const auto& [from, to] : places) term.exponents[to] = exponents[from];
      }
      return Multivariate(terms);
    };
    // A denominator with a coordinate in it, as in x + 1/x, is multiplied away.
    Multivariate poles;
    for (const Multivariate& by_x : renamed(f_.denominator()).coefficients_in(x_variable)) {
      for (const Multivariate& part : by_x.coefficients_in(y_variable)) poles = gcd(poles, part);
    }
    return {{renamed(f_.numerator()), poles}, parameters};
  }

  RationalFunction f_;
  std::vector<std::string> names_;
  /// The variables that occur, by name.
  Letters letters_;
};

/// Here any letters make sense to the grammar, so the words of a field are sought first.
void check_over_rationals(std::string_view text, const std::vector<std::string>& known) {
  const auto is_field = [&](std::string_view word) {
    return contains(text, word) && std::ranges::none_of(known, [&](const std::string& name) {
             return contains(name, trimmed(word));
           });
  };
  if (std::ranges::any_of(std::array{"mod", "Mod", "over ", "GF", "sqrt"}, is_field))
    refuse_other_field(text);
}

void check_definitions(const Variables& variables, const FamilyNames& names) {
  for (const auto& [name, text] : variables.definitions) {
    check_over_rationals(text, {variables.known.begin(), variables.known.end()});
    if (names.parameters && std::ranges::count(*names.parameters, name) > 0)
      throw InputError(name + " has both a range and a definition");
    if (!variables.defined.contains(name))
      throw InputError(name + " is defined, but the equation does not use it");
  }
}

}  // namespace

std::string plain_name(std::string_view text) {
  return without_subscript_mark(trimmed(with_greek_spelled(plain_math(text))));
}

FamilyEquation parse_family_equation(std::string_view text, const FamilyNames& names) {
  // Among other known names, "mu" is m times u unless it is one of them.
  std::vector<std::string> known =
      names.known.empty() && !names.parameters ? greek_names() : names.known;
  if (names.parameters)
    known.insert(known.end(), names.parameters->begin(), names.parameters->end());
  auto [equation, definitions] =
      names.is_trusted ? DefinedText{std::string(text)}
                       : without_definitions(with_greek_spelled(plain_math(text), &known));
  for (const auto& [name, value] : definitions) known.push_back(name);
  // The text may write the digits of a name as a subscript.
  for (const std::string& name : std::vector(known))
    known.push_back(name.substr(0, name.find_last_not_of("0123456789") + 1));

  Variables variables{.are_parameters = true,
                      .known = known,
                      .is_trusted = names.is_trusted,
                      .definitions = std::move(definitions)};
  RationalFunction f;
  if (names.is_trusted) {
    f = evaluate_quotient(split(equation, '=').front(), variables) -
        evaluate_quotient(split(equation, '=').back(), variables);
  } else {
    const std::string body = without_surroundings(equation).body;
    check_over_rationals(body, known);
    f = difference_in(body, variables);
    check_definitions(variables, names);
    for (const auto& term : f.numerator().terms()) {
      if (exceeds_digit_limit(term.coefficient)) refuse_too_many_digits();
    }
  }
  const Roles roles(std::move(f), variables);
  return names.parameters ? roles.with_parameters(*names.parameters) : roles.unaided();
}

FamilyEquation parse_named_family(std::string_view text, std::span<const std::string> parameters) {
  FamilyNames names;
  if (!parameters.empty())
    std::ranges::transform(parameters, std::back_inserter(names.parameters.emplace()), plain_name);
  FamilyEquation family = parse_family_equation(text, names);
  if (family.parameters().empty())
    throw InputError("the curve has no parameters; `ectors curve` answers for one curve");
  for (const std::string& name : names.parameters.value_or(std::vector<std::string>())) {
    if (std::ranges::count(family.parameters(), name) == 0)
      throw InputError("the curve has no such parameter as " + name);
  }
  return family;
}

}  // namespace ectors::input
