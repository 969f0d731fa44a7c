#include "arith/factor.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

#include <map>

#include "arith/modular.hpp"

namespace ectors {
namespace {

constexpr Word trial_limit = 1 << 15;
/// Past this size even a proof of primality takes seconds.
constexpr Word max_cofactor_bits = 1000;

class FlintFactors {
 public:
  FlintFactors() { fmpz_factor_init(&factors_); }
  FlintFactors(const FlintFactors&) = delete;
  FlintFactors& operator=(const FlintFactors&) = delete;
  ~FlintFactors() { fmpz_factor_clear(&factors_); }

  fmpz_factor_struct* get() { return &factors_; }

 private:
  fmpz_factor_struct factors_{};
};

/// The size of prime that the elliptic curve method finds in about a second in a number n.
Word affordable_prime_bits(const Integer& n) {
  if (bit_length(n) <= 200) return 60;
  return bit_length(n) <= 400 ? 54 : 46;
}

using Exponents = std::map<Integer, Word>;

/// Adds the primes of n^multiplicity, for an n > 0 with no small prime factor.
bool split(const Integer& n, Word multiplicity, Exponents& exponents) {
  if (fits_word(n)) {
    for (const auto& [prime, exponent] : factor(static_cast<Word>(n))) {
      exponents[prime] += exponent * multiplicity;
    }
    return true;
  }
  if (bit_length(n) > 64 * max_cofactor_bits) return false;
  Integer root;
  if (const Word degree = fmpz_is_perfect_power(root.get(), n.get()); degree > 1) {
    return split(root, degree * multiplicity, exponents);
  }
  if (bit_length(n) > max_cofactor_bits) return false;
  if (fmpz_is_prime(n.get()) == 1) {
    exponents[n] += multiplicity;
    return true;
  }
  FlintFactors found;
  fmpz_factor_smooth(found.get(), n.get(), affordable_prime_bits(n), 0);
  for (slong i = 0; i < found.get()->num; ++i) {
    const Integer part(found.get()->p + i);
    const auto exponent = static_cast<Word>(found.get()->exp[i]);
    if (part == n || !split(part, exponent * multiplicity, exponents)) return false;
  }
  return true;
}

Factorization listed(const Exponents& exponents) {
  Factorization result;
  for (const auto& [prime, exponent] : exponents) result.push_back({prime, exponent});
  return result;
}

}  // namespace

Factorization factor(Word n) {
  n_factor_t found;
  n_factor_init(&found);
  if (n > 1) n_factor(&found, static_cast<ulong>(n), 1);
  Exponents exponents;
  for (int i = 0; i < found.num; ++i) exponents[static_cast<Word>(found.p[i])] += found.exp[i];
  return listed(exponents);
}

std::optional<Factorization> try_factor(const Integer& n) {
  Exponents exponents;
  Integer rest = abs(n);
  for (Word p = 2; p < trial_limit && !fits_word(rest); p = next_prime(p)) {
    if (mod(rest, p) == 0) exponents[p] = fmpz_remove(rest.get(), rest.get(), Integer(p).get());
  }
  if (!split(rest, 1, exponents)) return std::nullopt;
  return listed(exponents);
}

}  // namespace ectors
