// Exact evaluation of typed arithmetic in x and y. FLINT's parser is not used: it knows no
// implicit products, and it would compute 10^10^10 before any limit could be applied.
#pragma once

#include <map>
#include <string_view>

#include "input/typeset.hpp"
#include "math/curve/notation.hpp"

namespace ectors {

/// The nonzero terms of a polynomial of degree at most 3.
using Cubic = std::map<Monomial, Rational>;

inline Rational coefficient(const Cubic& cubic, Monomial monomial) {
  const auto term = cubic.find(monomial);
  return term == cubic.end() ? Rational() : term->second;
}

/// Assumes `plain_math` text. Throws InputError, at once and in little memory, if the text is
/// malformed or passes a limit on digits, degree, nesting or work.
Cubic evaluate(std::string_view text);

/// Throws the InputError for a number past `max_digits`.
[[noreturn]] void refuse_too_many_digits();

}  // namespace ectors
