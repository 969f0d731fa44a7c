// The short models of many members, modulo one prime after another. The second phase of the sieve
// and the later stages of a search both look these up, and neither makes a model over Z.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "math/family/family.hpp"
#include "search/sieve/residue_arrays.hpp"

namespace ectors::search {

class Reductions {
 public:
  /// For members that lie in the box.
  Reductions(const Family& family, const Box& box, const ArrayKernel& kernel);

  /// Evaluates the models modulo the product of the first few primes. Returns how many it took.
  std::size_t evaluate(std::span<const Position> members, std::span<const Word> primes);

  /// For each of those members, a * radix + b modulo one of those primes. Assumes that this is
  /// below 2^31.
  std::span<const std::int32_t> modulo(Word p, Word radix);

 private:
  /// So few that the arrays of their powers stay in the first-level cache.
  static constexpr std::size_t members_at_once = 256;

  ShortCurve<std::vector<Multivariate::Term>> forms_;
  Box box_;
  ArrayKernel kernel_;
  ResidueArrays arrays_;
  std::size_t size_ = 0;
  ShortCurve<std::vector<double>> values_;
  std::vector<std::int32_t> pairs_;
};

}  // namespace ectors::search
