// Q* modulo squares, whose elements are held as squarefree integers, and its completions.
#pragma once

#include <optional>
#include <vector>

#include "math/arith/integer.hpp"

namespace ectors::math {

/// A place is a prime, or this.
inline constexpr int real_place = 0;

inline Integer class_product(const Integer& d, const Integer& e) {
  return floor_div(d * e, pow(gcd(d, e), 2));
}

/// The class of n in the completion, as bits that add when numbers multiply: one for R, two for an
/// odd p, and three for 2. Assumes that n is not 0.
unsigned square_class(const Integer& n, const Integer& place);

/// Whether the Hilbert symbol of two such classes is -1.
bool is_hilbert_symbol_odd(unsigned first, unsigned second, const Integer& place);

/// A subspace of vectors over F_2, held as the bits of integers. Each vector carries a class of Q*,
/// and those multiply as the vectors add.
class Span {
 public:
  struct Vector {
    Integer bits;
    Integer label = 1;
  };

  [[nodiscard]] int dimension() const { return static_cast<int>(basis_.size()); }
  /// The canonical remainder, which is linear in the vector, and 0 if that lies in the span.
  [[nodiscard]] Vector remainder(Vector vector) const;
  [[nodiscard]] bool contains(const Integer& bits) const { return remainder({bits}).bits == 0; }
  /// If the vector is there already, returns the label of that relation.
  std::optional<Integer> insert(Vector vector);

 private:
  /// None has the highest bit of an earlier one.
  std::vector<Vector> basis_;
};

/// The products of the first few generators, at most `limit` of them, from 1 up.
std::vector<Integer> products_of(const std::vector<Integer>& generators, std::size_t limit);

}  // namespace ectors::math
