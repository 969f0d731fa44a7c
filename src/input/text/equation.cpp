#include "input/text/equation.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "input/text/second_readings.hpp"
#include "math/curve/notation.hpp"
#include "math/family/family_equation.hpp"

namespace ectors::input {
namespace {

using Term = Multivariate::Term;

[[noreturn]] void refuse_shape(std::string_view text, const std::string& flaw) {
  throw NotWeierstrass(excerpt(text) + " is not a Weierstrass cubic: " + flaw +
                       ". `ectors curve` finds the Weierstrass model of any other cubic");
}

Monomial monomial_of(const Term& term, std::size_t x, std::size_t y) {
  return {static_cast<int>(term.exponents[x]), static_cast<int>(term.exponents[y])};
}

/// The variables that occur: x and y, and then the others by name.
std::vector<std::size_t> letters_of(const Multivariate& f, const Variables& variables) {
  std::vector<std::size_t> letters;
  for (std::size_t i = 0; i < variables.names.size(); ++i) {
    if (f.degree(i) > 0) letters.push_back(i);
  }
  std::ranges::sort(letters, {},
                    [&](std::size_t i) { return std::pair(i >= 2, variables.names[i]); });
  return letters;
}

bool is_homogeneous(const std::vector<Term>& terms) {
  const auto degree = [](const Term& term) {
    return std::reduce(term.exponents.begin(), term.exponents.end());
  };
  return degree(terms.front()) == degree(terms.back());
}

std::vector<std::size_t> coordinate_letters(const Multivariate& f, const Variables& variables,
                                            std::string_view text) {
  // A letter that cancels is still a letter that the user meant something by.
  std::vector<std::size_t> letters =
      variables.names.size() == 2 ? std::vector<std::size_t>{0, 1} : letters_of(f, variables);
  const auto others = static_cast<std::size_t>(
      std::ranges::count_if(letters, [](std::size_t i) { return i >= 2; }));
  if (others + 2 != variables.names.size() || letters.size() < 2 || letters.size() > 3 ||
      (letters.size() == 3 && !is_homogeneous(f.terms()))) {
    throw InputError("cannot read " + excerpt(text) + ": unexpected letter " +
                     variables.names.back() +
                     ". An equation has two letters, or three if it is homogeneous; `sweep` and "
                     "`batch` take one with parameters as --curve");
  }
  return letters;
}

/// Copied from a page, "y^2 = x^3 + 1" may arrive as "y2 = x3 + 1". Any other text stays as it is.
std::string with_lost_powers(std::string equation) {
  if (contains(equation, "^") || contains(equation, "**") || !contains(equation, "y2"))
    return equation;
  for (const char* const power : {"y2", "x2", "x3"}) {
    for (std::size_t at = equation.find(power); at != npos; at = equation.find(power, at + 1)) {
      if (!is_digit(equation[at + 2])) equation.insert(at + 1, "^");
    }
  }
  return equation;
}

bool take(std::string_view& text, std::string_view token) {
  if (!text.starts_with(token)) return false;
  text.remove_prefix(token.size());
  return true;
}

/// The coefficient of the next term, such as " - 45*x", if it has this monomial, and otherwise 0.
Rational take_term(std::string_view& text, std::string_view monomial) {
  constexpr std::size_t max_size = 1000;
  std::string_view rest = text;
  const bool negative = take(rest, " - ");
  if (!negative && !take(rest, " + ")) return 0;
  const std::string_view digits(rest.begin(), std::ranges::find_if_not(rest, is_digit));
  rest.remove_prefix(digits.size());
  if (!digits.empty() && !monomial.empty()) take(rest, "*");
  if (digits.size() > max_size || (digits.empty() && monomial.empty()) || !take(rest, monomial) ||
      !(rest.empty() || rest[0] == ' '))
    return 0;
  text = rest;
  const Integer size = digits.empty() ? 1 : Integer::from_digits(digits);
  return negative ? -size : size;
}

}  // namespace

std::optional<RationalCurve> printed_equation(std::string_view text) {
  if (!take(text, "y^2")) return std::nullopt;
  Rational a1 = take_term(text, contains(text, "x*y") ? "x*y" : "xy");
  Rational a3 = take_term(text, "y");
  if (!take(text, " = x^3")) return std::nullopt;
  Weierstrass<Rational> model{std::move(a1), take_term(text, "x^2"), std::move(a3),
                              take_term(text, "x"), take_term(text, "")};
  return text.empty() ? std::optional(RationalCurve(std::move(model))) : std::nullopt;
}

std::array<std::string, 2> sides_of(std::string_view text) {
  const std::string equation =
      with_lost_powers(replaced(text, "==", "=")) + (contains(text, "=") ? "" : " = 0");
  if (std::ranges::count(equation, '=') != 1)
    throw InputError(excerpt(text) + " must have one '='");
  if (const std::size_t comma = equation.find(','); comma != std::string::npos) {
    check_comma_between(equation.substr(0, comma), equation.substr(comma + 1));
  }
  if (!contains(text, "=")) without_numbering(trimmed(text));
  const auto sides = split(without_numbering(trimmed(equation)), '=');
  return {std::string(sides[0]), std::string(sides[1])};
}

Multivariate parse_equation(std::string_view text, Variables& variables) {
  const auto sides = sides_of(text);
  const Multivariate left = evaluate(sides[0], variables);
  return left - evaluate(sides[1], variables);
}

RationalCurve weierstrass_curve(const Multivariate& f, const Variables& variables,
                                std::string_view text) {
  const std::vector<Term> all = f.terms();
  const std::vector<std::size_t> letters = coordinate_letters(f, variables, text);
  // Other letters may take the parts of x and y in any order, but x and y keep their own.
  std::string first_flaw;
  std::vector<std::size_t> order{0, 1, 2};
  order.resize(letters.size());
  do {
    const std::size_t x = letters[order[0]];
    const std::size_t y = letters[order[1]];
    if ((x != 0 && letters[0] == 0) || (y != 1 && std::ranges::count(letters, 1) > 0)) continue;
    std::map<Monomial, Rational> terms;
    std::vector<Monomial> monomials;
    for (const Term& term : all)
      terms[monomials.emplace_back(monomial_of(term, x, y))] = term.coefficient;
    const std::string flaw = f.degree() > 3 ? "its degree is above 3" : weierstrass_flaw(monomials);
    if (first_flaw.empty()) first_flaw = flaw;
    if (!flaw.empty()) continue;
    const Rational square = terms[{0, 2}];
    const auto scaled = [&](Monomial monomial) {
      Rational value = terms[monomial] / square;
      if (exceeds_digit_limit(value)) refuse_too_many_digits();
      return value;
    };
    return RationalCurve(
        {scaled({1, 1}), -scaled({2, 0}), scaled({0, 1}), -scaled({1, 0}), -scaled({0, 0})},
        -scaled({3, 0}));
  } while (std::ranges::next_permutation(order).found);
  refuse_shape(text, first_flaw);
}

GenusOneCurve genus_one_curve(const Multivariate& f, const Variables& variables,
                              std::string_view text) {
  std::vector<Multivariate> renamed(variables.names.size());
  std::vector<std::string> names;
  for (const std::size_t i : coordinate_letters(f, variables, text)) {
    renamed[i] = Multivariate::variable(names.size());
    names.push_back(variables.names[i]);
  }
  return {f.at(renamed), names};
}

}  // namespace ectors::input
