// Exact evaluation of typed arithmetic. FLINT's parser is not used: it knows no implicit products,
// and it would compute 10^10^10 before any limit could be applied.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"
#include "math/arith/multivariate.hpp"
#include "math/arith/rational_function.hpp"

namespace ectors::input {

/// The greatest total degree of a polynomial, in its letters other than x and y, and in each of
/// those.
inline constexpr Word max_degree = 64;

/// The letters of some expressions. Variable i of their values has the i-th name.
struct Variables {
  /// Whether a letter and its digits, such as a4, are one name.
  bool are_parameters = false;
  /// Longer names that may occur. Any other letter is a variable of its own, so "ax" is a product.
  std::span<const std::string> known;
  std::vector<std::string> names{"x", "y"};
  /// For text that ectors wrote itself, which is multiplied out and may be longer than what was
  /// typed.
  bool is_trusted = false;
  /// The names that stand for expressions, each with its text. They must be `known` too.
  std::map<std::string, std::string> definitions;
  /// The value of each that has been used. It has none while its own text is evaluated.
  std::map<std::string, std::optional<RationalFunction>> defined;
};

/// These assume `plain_math` text. They throw InputError, at once and in little memory, if it is
/// malformed or passes a limit on digits, degree, nesting or work.
Multivariate evaluate(std::string_view text, Variables& variables);
Rational evaluate_number(std::string_view text);

/// Only this one may divide by a letter.
RationalFunction evaluate_quotient(std::string_view text, Variables& variables);

/// "a4" for "a_4" and "a_{4}"; any other name as it is.
std::string without_subscript_mark(std::string_view name);

}  // namespace ectors::input
