#include "math/arith/rational.hpp"

#include <flint/fmpz_vec.h>

#include <vector>

namespace ectors::math {
namespace {

/// A longer number sorts later, so its length comes first, and before that the length's length.
std::string natural_key(const Integer& n) {
  const std::string digits = to_string(n);
  const std::string length = std::to_string(digits.size());
  return std::to_string(length.size() - 1) + length + digits;
}

/// No key starts another, so this reverses their order.
std::string complement(std::string key) {
  for (char& digit : key) digit = static_cast<char>('9' - digit + '0');
  return key;
}

std::vector<Integer> continued_fraction(const Rational& q) {
  if (q.is_integer()) return {q.numerator()};
  const fmpq value{*q.numerator().get(), *q.denominator().get()};
  const slong most = fmpq_cfrac_bound(&value);
  fmpz* const found = _fmpz_vec_init(most);
  fmpq rest{0, 1};
  const slong size = fmpq_get_cfrac(found, &rest, &value, most);
  std::vector<Integer> quotients;
  quotients.reserve(size);
  for (slong i = 0; i < size; ++i) quotients.emplace_back(found + i);
  fmpq_clear(&rest);
  _fmpz_vec_clear(found, most);
  return quotients;
}

}  // namespace

double nearest_double(const Rational& q) {
  constexpr Word precision = 53;
  constexpr Word finest_shift = 1074;
  const Integer size = abs(q.numerator());
  const auto scaled = [&](Word shift) {
    return std::pair(size << std::max<Word>(shift, 0), q.denominator()
                                                           << std::max<Word>(-shift, 0));
  };
  Word shift = precision - bit_length(size) + bit_length(q.denominator());
  if (const auto [n, d] = scaled(shift); bit_length(floor_div(n, d)) > precision) --shift;
  shift = std::min(shift, finest_shift);

  const auto [n, d] = scaled(shift);
  auto mantissa = static_cast<Word>(floor_div(n, d));
  const Integer twice_rest = 2 * mod(n, d);
  if (twice_rest > d || (twice_rest == d && mantissa % 2 == 1)) ++mantissa;
  return std::ldexp(static_cast<double>(q.numerator() < 0 ? -mantissa : mantissa),
                    static_cast<int>(-shift));
}

// A number rises with the partial quotients at even places and falls with the others. The end of a
// continued fraction acts as an infinite quotient.
std::string sort_key(const Rational& q) {
  const std::vector<Integer> quotients = continued_fraction(q);
  const Integer& whole = quotients[0];
  std::string key = whole < 0 ? "n" + complement(natural_key(-whole)) : "p" + natural_key(whole);
  for (std::size_t i = 1; i <= quotients.size(); ++i) {
    const std::string part = i < quotients.size() ? natural_key(quotients[i]) : "9";
    key += i % 2 == 0 ? part : complement(part);
  }
  return key;
}

}  // namespace ectors::math
