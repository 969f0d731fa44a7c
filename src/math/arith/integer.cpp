#include "math/arith/integer.hpp"

#include <cstring>
#include <limits>

namespace ectors::math {

Integer Integer::from_digits(std::string_view digits) {
  if (digits.size() <= std::numeric_limits<Word>::digits10) {
    Word n = 0;
    for (const char digit : digits) n = 10 * n + (digit - '0');
    return n;
  }
  return from(fmpz_set_str, std::string(digits).c_str(), 10);
}

Integer::operator Wide() const {
  ulong high = 0;
  ulong low = 0;
  fmpz_get_signed_uiui(&high, &low, get());
  return static_cast<Wide>(UnsignedWide{high} << 64 | low);
}

Integer::operator double() const {
  // FLINT leaves the conversion undefined past the range of a double.
  if (bit_length(*this) >= std::numeric_limits<double>::max_exponent) {
    return fmpz_sgn(get()) * std::numeric_limits<double>::infinity();
  }
  return fmpz_get_d(get());
}

std::optional<Integer> exact_quotient(const Integer& n, const Integer& d) {
  Integer quotient;
  Integer remainder;
  fmpz_tdiv_qr(quotient.get(), remainder.get(), n.get(), d.get());
  if (remainder != 0) return std::nullopt;
  return quotient;
}

Word valuation(const Integer& n, const Integer& p) {
  if (are_small(n, p) && n != 0) {
    Word exponent = 0;
    for (Word rest = *n.get(); rest % *p.get() == 0; rest /= *p.get()) ++exponent;
    return exponent;
  }
  Integer rest;
  return fmpz_remove(rest.get(), n.get(), p.get());
}

std::string to_string(const Integer& n) {
  if (fits_word(n)) return std::to_string(static_cast<Word>(n));
  std::string text(fmpz_sizeinbase(n.get(), 10) + 2, '\0');
  fmpz_get_str(text.data(), 10, n.get());
  text.resize(std::strlen(text.c_str()));
  return text;
}

}  // namespace ectors::math
