// Polynomials at many positions at once, modulo one number.
#pragma once

#include <hwy/aligned_allocator.h>

#include <array>
#include <cstddef>
#include <new>
#include <span>
#include <vector>

#include "math/arith/multivariate.hpp"
#include "search/geometry/box.hpp"
#include "search/sieve/array_kernel.hpp"

namespace ectors::search {

/// One that starts a cache line, and is not cleared.
template <class T>
using AlignedArray = hwy::AlignedFreeUniquePtr<T[]>;  // NOLINT(*-avoid-c-arrays): Highway's type

template <class T>
AlignedArray<T> aligned_array(std::size_t size) {
  AlignedArray<T> array = hwy::AllocateAligned<T>(size + 1);
  if (!array) throw std::bad_alloc();
  return array;
}

struct ReducedTerm {
  /// From 0 to the modulus.
  Word coefficient;
  Position exponents;
};

/// Assumes that the terms have integer coefficients.
std::vector<ReducedTerm> reduced_terms(std::span<const Multivariate::Term> terms, Word modulus);

/// It has one array for each power of a coordinate that a term has asked for.
class ResidueArrays {
 public:
  /// The product of two reduced values is then a quarter of `max_array_value`, or little more.
  static constexpr Word max_modulus = 1 << 25;

  ResidueArrays(const ArrayKernel& kernel, std::size_t capacity)
      : kernel_(kernel), capacity_(padded_size(capacity)) {}

  /// The positions lie in the box.
  void assign(std::span<const Position> positions, const Box& box, Word modulus);

  /// For each position, writes an integer that is congruent to the value there.
  void evaluate(std::span<const ReducedTerm> f, double* values);

 private:
  struct Power {
    AlignedArray<double> values;
    /// On their sizes. It is negative until they are those of the present positions.
    double bound = -1;
  };

  Power& room_for(std::size_t axis, std::size_t exponent);
  const Power& power(std::size_t axis, std::size_t exponent);

  ArrayKernel kernel_;
  std::size_t capacity_;
  std::size_t size_ = 0;
  double modulus_ = 1;
  /// On the size of a reduced value.
  double reduced_bound_ = 1;
  std::array<std::vector<Power>, max_parameters> powers_;
  std::vector<SumJob::Term> terms_;
  std::vector<SumJob::Factor> factors_;
};

}  // namespace ectors::search
