// Vector loops over arrays of integers, which are held exactly in doubles.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "base/namespaces.hpp"

namespace ectors::search {

/// No integer in an array, and none on the way to it, is larger in size than this.
inline constexpr double max_array_value = 0x1p50;

/// The loops read and write whole blocks, so an array of some size needs this much room.
constexpr std::size_t padded_size(std::size_t size) { return (size + 63) / 64 * 64; }

/// A sum of products of arrays. To reduce a value is to replace it by one that is congruent to it,
/// and whose size is at most 1 more than half of the modulus.
struct SumJob {
  struct Term {
    double coefficient;
    /// The number of its factors, which are the next of `factors`.
    std::uint32_t size;
    /// Whether the sum is reduced once this is added.
    bool reduces;
  };
  struct Factor {
    const double* values;
    /// Whether the product is reduced before it takes this, which is then not the first.
    bool reduces;
  };

  std::span<const Term> terms;
  const Factor* factors;
  std::size_t size;
  double modulus;
  double reciprocal = 1 / modulus;
};

struct ArrayKernel {
  void (*sum)(const SumJob& job, double* values);
  /// Writes (a mod p) * radix + (b mod p), which must be below 2^31.
  void (*pair_residues)(const double* a, const double* b, std::size_t size, double p, double radix,
                        std::int32_t* pairs);
};

/// For the same instruction set as `best_sieve_kernel`.
ArrayKernel best_array_kernel();

}  // namespace ectors::search
