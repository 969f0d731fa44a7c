// Polynomials at many positions at once, modulo one number.
#pragma once

#include <hwy/aligned_allocator.h>

#include <algorithm>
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
  Word coefficient;
  Position exponents;
};

/// Each coefficient, which is an integer, becomes its residue of least size.
std::vector<ReducedTerm> reduced_terms(std::span<const Multivariate::Term> terms, Word modulus);

/// It has one array for each power of a coordinate that a term has asked for.
class ResidueArrays {
 public:
  /// The product of two reduced values is then a quarter of `max_array_value`, or little more.
  static constexpr Word max_modulus = 1 << 25;

  /// A polynomial in those arrays. A coefficient may be replaced by one that is no larger in size.
  struct Sum {
    std::vector<SumJob::Term> terms;
    std::vector<SumJob::Factor> factors;
    /// On the size of its values.
    double bound = 0;
  };

  ResidueArrays(const ArrayKernel& kernel, std::size_t capacity)
      : kernel_(kernel), capacity_(padded_size(capacity)) {}

  /// Starts afresh, for positions in the box. With an infinite modulus nothing can be reduced, so
  /// only a sum whose bound is within `max_array_value` is of use.
  void start(const Box& box, double modulus);
  /// Assumes that no coefficient is larger in size than a reduced value may be.
  Sum sum_of(std::span<const ReducedTerm> f);

  /// For all the sums since the start.
  void assign(std::span<const Position> positions);
  /// For each position, writes an integer that is congruent to the value there.
  void evaluate(const Sum& f, double* values) const {
    kernel_.sum({f.terms, f.factors.data(), size_, modulus_}, values);
  }

 private:
  struct Power {
    double* values = nullptr;
    /// On their sizes.
    double bound = 0;
  };
  /// How a power is made from two lower ones.
  struct Product {
    SumJob::Term term;
    std::array<SumJob::Factor, 2> factors;
    double* values;
  };

  Power power(std::size_t axis, std::size_t exponent);
  double* new_array();
  /// Whether values of this size may be multiplied together as they are.
  [[nodiscard]] bool is_small(double bound) const {
    return 2 * bound <= std::max<double>(modulus_, max_modulus);
  }
  [[nodiscard]] double reduced_bound() const { return modulus_ / 2 + 1; }

  ArrayKernel kernel_;
  std::size_t capacity_;
  std::size_t size_ = 0;
  Box box_;
  double modulus_ = 1;
  std::array<std::vector<Power>, max_parameters> powers_;
  std::vector<Product> products_;
  std::vector<AlignedArray<double>> arrays_;
  std::size_t arrays_used_ = 0;
};

}  // namespace ectors::search
