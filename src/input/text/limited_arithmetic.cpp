#include "input/text/limited_arithmetic.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <string>
#include <utility>

#include "base/strings.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::input {
namespace {

/// The bits of all intermediate results together: about fifty numbers of the largest size.
constexpr Word max_work = 160 * max_digits;

[[noreturn]] void refuse_size() {
  throw ArithmeticError("a number is too large: the limit is " + std::to_string(max_digits) +
                        " digits");
}
[[noreturn]] void refuse_degree() {
  throw ArithmeticError("its degree is past the limit of " + std::to_string(max_degree));
}

Word bits_per_term(const Multivariate& f) {
  return 64 + f.numerator_bits() + 4 * bit_length(f.denominator());
}

/// In x, in y, and in all the other names together.
std::array<Word, 3> degrees_of(const Multivariate& f) {
  Word in_others = 0;
  for (const auto& term : f.terms())
    in_others = std::max(in_others, std::reduce(term.exponents.begin() + 2, term.exponents.end()));
  return {f.degree(0), f.degree(1), in_others};
}

std::string digits_of(std::string_view text) {
  std::string digits;
  std::ranges::copy_if(text, std::back_inserter(digits), is_digit);
  return digits;
}

}  // namespace

Rational LimitedArithmetic::number(std::string_view text) {
  const std::size_t e = std::min(text.find_first_of("eE"), text.size());
  const std::size_t point = std::min(text.find('.'), e);
  const std::string fraction = digits_of(text.substr(point, e - point));
  const std::string power_of_ten = digits_of(text.substr(e));
  if (power_of_ten.size() > 9) refuse_size();
  Word shift =
      (contains(text, "-") ? -1 : 1) * std::stol("0" + power_of_ten) - std::ssize(fraction);
  std::string digits = digits_of(text.substr(0, point)) + fraction;
  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.empty()) return 0;
  for (; shift < 0 && digits.back() == '0'; ++shift) digits.pop_back();
  if (shift < 0) {
    throw ArithmeticError(
        "a decimal that is not an integer may have been rounded; where a fraction is allowed, "
        "write it like 3/2");
  }
  if (std::ssize(digits) + shift > max_digits && (shift > 0 || is_limited_)) refuse_size();
  spend(Wide{4} * (std::ssize(digits) + shift));
  return Integer::from_digits(digits) * pow(Integer(10), shift);
}

void LimitedArithmetic::spend(Wide work) {
  if ((work_ += work) > max_work && is_limited_)
    throw ArithmeticError("it takes too much arithmetic to evaluate");
}

Multivariate LimitedArithmetic::checked(Multivariate value) {
  if (!is_limited_) return value;
  if (value.is_constant() && exceeds_digit_limit(value.leading())) refuse_size();
  spend(Wide{value.size() + 1} * bits_per_term(value));
  return value;
}

Multivariate LimitedArithmetic::multiplied(const Multivariate& f, const Multivariate& g) {
  if (is_limited_ && !f.is_constant() && !g.is_constant() && f.degree() + g.degree() > max_degree) {
    const auto [first, second] = std::pair(degrees_of(f), degrees_of(g));
    for (std::size_t i = 0; i < first.size(); ++i) {
      if (first[i] + second[i] > max_degree) refuse_degree();
    }
  }
  if (f.size() > 1 && g.size() > 1)
    spend(Wide{f.size()} * g.size() * (bits_per_term(f) + bits_per_term(g)));
  return checked(f * g);
}

Multivariate LimitedArithmetic::raised(const Multivariate& base, const Integer& exponent) {
  if (base.is_constant()) {
    if (exponent > 4 * max_digits || (bit_length(base.leading()) - 1) * exponent > 4 * max_digits)
      refuse_size();
    return checked(pow(base.leading(), static_cast<Word>(exponent)));
  }
  if (base.size() == 1 && base.leading() == 1 && base.degree() * exponent <= max_degree)
    return pow(base, static_cast<Word>(exponent));
  // No stored equation has a higher degree, unless it is damaged.
  if (exponent > 16 * max_degree) refuse_degree();
  Multivariate result = exponent == 0 ? 1 : base;
  for (Integer i = 1; i < exponent; ++i) result = multiplied(result, base);
  return result;
}

RationalFunction LimitedArithmetic::sum(const RationalFunction& f, const RationalFunction& g) {
  if (f.denominator() == g.denominator())
    return {checked(f.numerator() + g.numerator()), f.denominator()};
  const RationalFunction ratio(f.denominator(), g.denominator());
  return {checked(multiplied(f.numerator(), ratio.denominator()) +
                  multiplied(g.numerator(), ratio.numerator())),
          multiplied(f.denominator(), ratio.denominator())};
}

RationalFunction LimitedArithmetic::product(const RationalFunction& f, const RationalFunction& g) {
  if (f.is_polynomial() && g.is_polynomial()) return multiplied(f.numerator(), g.numerator());
  // What cancels does not count towards the limits.
  const RationalFunction first(f.numerator(), g.denominator());
  const RationalFunction second(g.numerator(), f.denominator());
  return {multiplied(first.numerator(), second.numerator()),
          multiplied(first.denominator(), second.denominator())};
}

RationalFunction LimitedArithmetic::reciprocal(const RationalFunction& f) {
  const Multivariate& divisor = f.numerator();
  if (divisor.size() == 0) throw ArithmeticError("it divides by zero: this denominator is 0");
  if (divisor.is_constant()) return Rational(1) / divisor.leading() * f.denominator();
  return {f.denominator(), divisor};
}

RationalFunction LimitedArithmetic::power(const RationalFunction& base,
                                          const RationalFunction& exponent) {
  const Rational n = exponent.numerator().leading();
  if (!exponent.is_polynomial() || !exponent.numerator().is_constant() || !n.is_integer())
    throw ArithmeticError("an exponent must be an integer");
  if (n < 0) return power(reciprocal(base), -exponent);
  return {raised(base.numerator(), n.numerator()),
          base.is_polynomial() ? 1 : raised(base.denominator(), n.numerator())};
}

}  // namespace ectors::input
