// Factoring with a bounded effort, for the methods that need it. The Hensel method does not.
// It touches no file, and is safe on any number of threads.
#pragma once

#include <optional>
#include <vector>

#include "math/arith/integer.hpp"

namespace ectors::math {

struct PrimePower {
  Integer prime;
  Word exponent;
};

/// Proved primes, in increasing order.
using Factorization = std::vector<PrimePower>;

/// Assumes n > 0.
Factorization factor(Word n);

/// The factorization of |n|, or nothing if a few seconds do not find it. Assumes that n is not 0.
std::optional<Factorization> try_factor(const Integer& n);

/// The same within milliseconds, for work that has many numbers to factor and can do without: it
/// gives up at once if much is left of n after the known primes.
std::optional<Factorization> try_factor_briefly(Integer n,
                                                const std::vector<Integer>& known_primes);

}  // namespace ectors::math
