#include "math/curve/minimal.hpp"

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "math/arith/factor.hpp"
#include "math/arith/modular.hpp"

namespace ectors::math {
namespace {

/// Divisibility by an odd d without dividing: multiplying by 1/d modulo 2^64 sends the multiples
/// of d, and only those, to their quotients.
struct OddDivisor {
  explicit OddDivisor(std::uint64_t d) : value(d), inverse(d), max_quotient(UINT64_MAX / d) {
    for (int bits = 3; bits < 64; bits *= 2) inverse *= 2 - d * inverse;
  }
  [[nodiscard]] bool divides(std::uint64_t n) const { return n * inverse <= max_quotient; }

  std::uint64_t value;
  std::uint64_t inverse;
  std::uint64_t max_quotient;
};

/// The e-th powers, at most 2^63, of the odd primes up to `limit`.
std::vector<OddDivisor> odd_prime_powers(Word limit, Word e) {
  std::vector<OddDivisor> powers;
  for (Word p = 3; p <= limit; p = next_prime(p)) powers.emplace_back(pow(p, e));
  return powers;
}

constexpr Word max_sixth_root = 1448;
constexpr Word max_fifth_root = 6208;

/// Whether no odd prime has p^4 | n.
bool is_odd_part_fourth_power_free(std::uint64_t n) {
  static const auto primes = odd_prime_powers(max_fifth_root, 1);
  n >>= std::countr_zero(n);
  for (const OddDivisor& p : primes) {
    if (pow(static_cast<Word>(p.value), 5) > static_cast<Word>(n)) break;
    for (int exponent = 1; p.divides(n); ++exponent) {
      if (exponent == 4) return false;
      n *= p.inverse;
    }
  }
  // What is left has at most four prime factors.
  const Wide root = floor_sqrt(floor_sqrt(Wide{n}));
  return n == 1 || pow(root, 4) != Wide{n};
}

}  // namespace

bool is_minimal(const ShortCurve<Word>& curve) {
  const std::uint64_t a = magnitude(curve.a);
  const std::uint64_t b = magnitude(curve.b);
  if (a % 16 == 0 && b % 64 == 0) return false;
  if (b == 0) return is_odd_part_fourth_power_free(a);
  static const auto fourth_powers = odd_prime_powers(max_sixth_root, 4);
  static const auto sixth_powers = odd_prime_powers(max_sixth_root, 6);
  for (std::size_t i = 0; i < sixth_powers.size() && sixth_powers[i].value <= b; ++i) {
    if (sixth_powers[i].divides(b) && fourth_powers[i].divides(a)) return false;
  }
  return true;
}

bool is_minimal(const ShortCurve<Integer>& curve) {
  if (const auto small = narrowed(curve)) return is_minimal(*small);
  const auto scales_down = [&](const Integer& u) {
    return u > 1 && divides(pow(u, 4), curve.a) && divides(pow(u, 6), curve.b);
  };
  // What the primes so far leave of gcd(a, b) and of b, or of a^2 in its place if b = 0.
  Integer shared = gcd(curve.a, curve.b);
  Integer of_b = curve.b == 0 ? pow(curve.a, 2) : abs(curve.b);
  const auto reach = [&] { return std::min(floor_root(shared, 5), floor_root(of_b, 7)); };
  const auto divide_up_to = [&](Word limit) {
    Primes primes;
    Word last = static_cast<Word>(std::min<Integer>(reach(), limit));
    for (Word p = primes.next(); p <= last; p = primes.next()) {
      if (mod(of_b, p) != 0) continue;
      if (scales_down(p)) return false;
      for (Integer* const n : {&shared, &of_b}) fmpz_remove(n->get(), n->get(), Integer(p).get());
      last = static_cast<Word>(std::min<Integer>(reach(), limit));
    }
    return true;
  };
  constexpr Word small_primes = 1 << 20;
  if (!divide_up_to(small_primes)) return false;
  if (reach() <= max_trial_divisor) {
    if (reach() > small_primes && !divide_up_to(max_trial_divisor)) return false;
    // There is no room for another prime beside p^4 in the one, or p^6 in the other.
    return !scales_down(floor_root(shared, 4)) && !scales_down(floor_root(of_b, 6));
  }
  const auto common = try_factor(shared);
  if (!common) {
    throw std::runtime_error(
        "cannot tell whether a model is minimal: gcd(a, b) is too hard to factor");
  }
  return std::ranges::none_of(*common,
                              [&](const PrimePower& power) { return scales_down(power.prime); });
}

}  // namespace ectors::math
