#include "input/text/number.hpp"

#include "base/strings.hpp"
#include "input/text/expression.hpp"
#include "input/text/typeset.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::input {

Rational parse_rational(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (const auto digits = text.substr(negative ? 1 : 0);
      is_digits(digits) && digits.size() <= max_digits) {
    return negative ? -Integer::from_digits(digits) : Integer::from_digits(digits);
  }
  const std::string plain = plain_math(text);
  if (contains_any(plain, "xyXY")) {
    throw InputError(excerpt(text) + " is not a number");
  }
  return evaluate_number(plain);
}

Integer parse_integer(std::string_view text) {
  const Rational value = parse_rational(text);
  if (!value.is_integer()) throw InputError(excerpt(text) + " is not an integer");
  return value.numerator();
}

Word integer_in(const Interval<Word>& range, const std::string& option, std::string_view text) {
  const Integer value = parse_option(option, text, parse_integer);
  if (!range.as<Integer>().contains(value)) {
    throw InputError(option + " must be from " + std::to_string(range.lo) + " to " +
                     std::to_string(range.hi) + ", not " + excerpt(text));
  }
  return static_cast<Word>(value);
}

Interval<Integer> parse_range(std::string_view text) {
  const auto ends = split(text, ':');
  if (ends.size() > 2) throw InputError(excerpt(text) + " is not a range LO:HI");
  Interval<Integer> range{parse_integer(ends.front()), parse_integer(ends.back())};
  if (range.empty()) {
    throw InputError("the range " + excerpt(text) + " is reversed: LO is above HI");
  }
  return range;
}

}  // namespace ectors::input
