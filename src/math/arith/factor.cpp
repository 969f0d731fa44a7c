#include "math/arith/factor.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

#include <array>
#include <map>

#include "math/arith/modular.hpp"

namespace ectors::math {
namespace {

constexpr Word trial_limit = 1 << 15;
/// Past this size even a proof of primality takes seconds.
constexpr Word max_cofactor_bits = 1000;

/// One stage of the elliptic curve method, which finds most primes of this many bits.
struct Stage {
  Word prime_bits;
  ulong curves;
  ulong smoothness;
};

constexpr auto stages = std::to_array<Stage>(
    {{24, 4, 80}, {32, 8, 250}, {40, 14, 700}, {46, 20, 1500}, {54, 32, 3500}, {60, 60, 7000}});

/// The size of prime that can be found in about a second in a number n.
Word affordable_prime_bits(const Integer& n) {
  if (bit_length(n) <= 200) return 60;
  return bit_length(n) <= 400 ? 54 : 46;
}

class RandomState {
 public:
#if __FLINT_RELEASE >= 30200
  RandomState() { flint_rand_init(state); }
  ~RandomState() { flint_rand_clear(state); }
#else
  RandomState() { flint_randinit(state); }
  ~RandomState() { flint_randclear(state); }
#endif
  RandomState(const RandomState&) = delete;
  RandomState& operator=(const RandomState&) = delete;

  flint_rand_t state;
};

/// A proper factor of a composite n of more than one limb. FLINT's own drivers are not used: they
/// can reach its quadratic sieve, which keeps a file in the current folder, one for all threads.
std::optional<Integer> proper_factor(const Integer& n) {
  RandomState random;
  for (const Stage& stage : stages) {
    if (stage.prime_bits > affordable_prime_bits(n)) break;
    Integer found;
    if (fmpz_factor_ecm(found.get(), stage.curves, stage.smoothness, 50 * stage.smoothness,
                        random.state, n.get()) != 0) {
      found = gcd(found, n);
      if (found != 1 && found != n) return found;
    }
  }
  return std::nullopt;
}

using Exponents = std::map<Integer, Word>;

void add_primes(ulong n, Word multiplicity, Exponents& exponents) {
  n_factor_t found;
  n_factor_init(&found);
  if (n > 1) n_factor(&found, n, 1);
  for (int i = 0; i < found.num; ++i) {
    exponents[Integer(Wide{found.p[i]})] += found.exp[i] * multiplicity;
  }
}

/// Adds the primes of n^multiplicity, for an n > 0 with no small prime factor.
bool split(const Integer& n, Word multiplicity, Exponents& exponents) {
  if (bit_length(n) <= FLINT_BITS) {
    add_primes(fmpz_get_ui(n.get()), multiplicity, exponents);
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
  const auto part = proper_factor(n);
  if (!part) return false;
  Integer rest;
  const Word power = fmpz_remove(rest.get(), n.get(), part->get());
  return split(*part, power * multiplicity, exponents) && split(rest, multiplicity, exponents);
}

Factorization listed(const Exponents& exponents) {
  Factorization result;
  for (const auto& [prime, exponent] : exponents) result.push_back({prime, exponent});
  return result;
}

}  // namespace

Factorization factor(Word n) {
  Exponents exponents;
  add_primes(static_cast<ulong>(n), 1, exponents);
  return listed(exponents);
}

std::optional<Factorization> try_factor_briefly(Integer n,
                                                const std::vector<Integer>& known_primes) {
  constexpr Word max_bits = 96;
  Exponents exponents;
  for (const Integer& p : known_primes) {
    if (divides(p, n)) exponents[p] = fmpz_remove(n.get(), n.get(), p.get());
  }
  const auto others = bit_length(n) > max_bits ? std::nullopt : try_factor(n);
  if (!others) return std::nullopt;
  for (const auto& [p, exponent] : *others) exponents[p] = exponent;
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

}  // namespace ectors::math
