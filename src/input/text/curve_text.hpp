// Curves and points as people write them. Each reader throws InputError with the cause.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"
#include "input/text/equation.hpp"
#include "math/curve/notation.hpp"
#include "math/family/family_equation.hpp"
#include "math/genus_one/given_curve.hpp"

namespace ectors::input {

/// Reads "a b", "[a,b]", "[a1,a2,a3,a4,a6]" or an equation, with whatever `without_surroundings`
/// allows around it. Sets the name, if there is one, even if it then throws. A cubic or a quartic
/// that is no Weierstrass model gets a small point as its identity.
GivenCurve parse_curve(std::string_view text, std::string* name = nullptr);

/// The same, with this point as the identity if one is given.
GivenCurve parse_pointed_curve(std::string_view text, const std::optional<std::string>& identity);

/// Whether the text is an equation, or a polynomial that stands for one with "= 0".
bool is_equation_text(std::string_view text);

/// Whether the text is only digits, signs, commas and spaces, in square brackets.
bool is_plain_list(std::string_view text);

/// The two or five entries of a list, or of numbers side by side.
std::vector<std::string_view> entries_of(std::string_view body);

/// The curve with two or five coefficients.
RationalCurve curve_from(std::vector<Rational> coefficients);

}  // namespace ectors::input
