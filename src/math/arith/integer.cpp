#include "math/arith/integer.hpp"

#include <array>
#include <charconv>
#include <cstdlib>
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
  if (are_small(n, d)) {
    const auto [whole, rest] = std::div(static_cast<Word>(n), static_cast<Word>(d));
    return rest == 0 ? std::optional<Integer>(whole) : std::nullopt;
  }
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

void append(std::string& text, const Integer& n) {
  if (fits_word(n)) {
    std::array<char, std::numeric_limits<Word>::digits10 + 2> digits;
    const char* const end =
        std::to_chars(digits.data(), digits.data() + digits.size(), static_cast<Word>(n)).ptr;
    text.append(digits.data(), end - digits.data());
    return;
  }
  const std::size_t start = text.size();
  text.resize(start + fmpz_sizeinbase(n.get(), 10) + 2);
  text.resize(start + std::strlen(fmpz_get_str(&text[start], 10, n.get())));
}

std::string to_string(const Integer& n) {
  std::string text;
  append(text, n);
  return text;
}

}  // namespace ectors::math
