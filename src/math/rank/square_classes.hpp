// Subgroups of Q* modulo squares, whose elements are held as squarefree integers.
#pragma once

#include <algorithm>
#include <vector>

#include "math/arith/integer.hpp"

namespace ectors {

inline Integer class_product(const Integer& d, const Integer& e) {
  return floor_div(d * e, pow(gcd(d, e), 2));
}

/// A subgroup, grown one generator at a time.
class ClassSpan {
 public:
  [[nodiscard]] int dimension() const { return static_cast<int>(basis_.size()); }
  [[nodiscard]] bool contains(const Integer& d) const { return reduced(d) == 1; }

  /// `primes` must include those of d.
  void insert(const Integer& d, const std::vector<Integer>& primes) {
    Integer rest = reduced(d);
    if (rest == 1) return;
    const Integer pivot = rest < 0 ? -1 : *std::ranges::find_if(primes, [&](const Integer& p) {
      return divides(p, rest);
    });
    basis_.push_back({std::move(rest), pivot});
  }

 private:
  /// No later generator has the pivot, a prime or -1, of an earlier one.
  struct Generator {
    Integer value;
    Integer pivot;
  };

  [[nodiscard]] Integer reduced(Integer d) const {
    for (const auto& [value, pivot] : basis_) {
      if (pivot < 0 ? d < 0 : divides(pivot, d)) d = class_product(d, value);
    }
    return d;
  }

  std::vector<Generator> basis_;
};

}  // namespace ectors
