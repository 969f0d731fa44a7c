#include "input/text/coordinates.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "math/curve/formula_text.hpp"
#include "math/family/family_equation.hpp"

namespace ectors::input {
namespace {

constexpr Topic other_letters{"the coordinates of a point are in the order ({})"};
constexpr Topic cleared_denominators{
    "cleared the denominators, by multiplying the equation by {}. The curve includes the points at "
    "which that is 0"};

}  // namespace

Roles::Roles(const RationalFunction& f, std::vector<std::string> names)
    : f_(&f), names_(std::move(names)), terms_(f.numerator().terms()) {
  for (std::size_t i = 0; i < names_.size(); ++i) {
    if (std::ranges::any_of(terms_, [&](const auto& term) { return term.exponents[i] > 0; }) ||
        (!f.is_polynomial() && f.denominator().degree(i) > 0))
      letters_.push_back(i);
  }
  std::ranges::sort(letters_, [&](std::size_t i, std::size_t j) { return names_[i] < names_[j]; });
}

bool Roles::has_x_and_y() const {
  return std::ranges::count_if(letters_, [](std::size_t i) { return i < 2; }) == 2;
}

std::string Roles::listed(const Letters& letters) const {
  return joined(letters, ", ", [&](std::size_t i) { return names_[i]; });
}

bool Roles::can_be_coordinates(const Letters& letters) const {
  if (letters.size() != 3) return letters.size() == 2;
  const auto degree = [&](const Multivariate::Term& term) {
    return term.exponents[letters[0]] + term.exponents[letters[1]] + term.exponents[letters[2]];
  };
  return std::ranges::adjacent_find(terms_, std::not_equal_to(), degree) == terms_.end();
}

bool Roles::is_weierstrass(const Letters& coordinates) const {
  std::vector<Monomial> monomials;
  monomials.reserve(terms_.size());
  for (const auto& term : terms_)
    monomials.push_back({static_cast<int>(term.exponents[coordinates[0]]),
                         static_cast<int>(term.exponents[coordinates[1]])});
  return weierstrass_flaw(monomials).empty();
}

Letters Roles::coordinates(const std::optional<std::vector<std::string>>& parameters) const {
  if (!parameters && !has_x_and_y())
    return letters_.size() == 2 ? letters_ : only_pair_of_genus_one();
  Letters free;
  std::ranges::copy_if(letters_, std::back_inserter(free), [&](std::size_t i) {
    return parameters ? std::ranges::count(*parameters, names_[i]) == 0
                      : i < 2 || lower_case(names_[i]) == "z";
  });
  if (can_be_coordinates(free)) return free;
  if (!parameters) return {0, 1};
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

Letters Roles::only_pair_of_genus_one() const {
  std::vector<Letters> pairs;
  for (auto first = letters_.begin(); first != letters_.end(); ++first) {
    for (auto second = first + 1; second != letters_.end(); ++second) {
      if (has_genus_one(as_family(f_->numerator(), {*first, *second})))
        pairs.push_back({*first, *second});
    }
  }
  if (pairs.size() == 1) return pairs[0];
  if (pairs.empty())
    throw InputError("in no two of the names " + listed(letters_) +
                     " is the equation a curve of genus 1");
  throw InputError("which two of " + listed(letters_) +
                   " are the coordinates? Name the others, as in --parameters " +
                   joined(parameters(pairs[0]), ","));
}

Letters Roles::in_order(Letters coordinates, Freedom freedom, Remarks& remarks) const {
  const auto comes_first = [&](std::size_t i, std::size_t j) {
    return i < 2 || j < 2 ? i < j : names_[i] < names_[j];
  };
  const auto is_allowed = [&] {
    const auto keeps = [&](std::size_t i) {
      return coordinates[i] == i || std::ranges::count(coordinates, i) == 0;
    };
    return freedom == Freedom::all_letters || (keeps(0) && keeps(1));
  };
  // After the last order, the next is the usual one again.
  std::ranges::sort(coordinates, comes_first);
  while (freedom != Freedom::none && !(is_allowed() && is_weierstrass(coordinates)) &&
         std::ranges::next_permutation(coordinates, comes_first).found)
    continue;
  if (coordinates[0] != 0 || coordinates[1] != 1) remarks.add(other_letters, listed(coordinates));
  const Multivariate& denominator = f_->denominator();
  if (!f_->is_polynomial() &&
      std::ranges::any_of(coordinates, [&](std::size_t i) { return denominator.degree(i) > 0; }))
    remarks.add(cleared_denominators, excerpt(to_string(denominator, names_)));
  return coordinates;
}

std::vector<std::string> Roles::parameters(const Letters& coordinates) const {
  std::vector<std::string> others;
  for (const std::size_t i : letters_) {
    if (std::ranges::count(coordinates, i) == 0) others.push_back(names_[i]);
  }
  return others;
}

Multivariate Roles::as_family(const Multivariate& g, const Letters& coordinates) const {
  if (letters_.size() > coordinates.size() + x_variable)
    throw InputError("a family may have " + std::to_string(x_variable) +
                     " parameters, and a sweep six");
  std::vector<Multivariate::Term> terms = g.terms();
  for (auto& term : terms) {
    const Multivariate::Exponents exponents = std::exchange(term.exponents, {});
    term.exponents[x_variable] = exponents[coordinates[0]];
    term.exponents[y_variable] = exponents[coordinates[1]];
    std::size_t place = 0;
    for (const std::size_t i : letters_) {
      if (std::ranges::count(coordinates, i) == 0) term.exponents[place++] = exponents[i];
    }
  }
  return Multivariate(terms);
}

}  // namespace ectors::input
