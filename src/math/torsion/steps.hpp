// Observers of the Hensel method. The algorithm takes one as a template argument.
#pragma once

#include "math/arith/integer.hpp"
#include "math/curve/good_primes.hpp"

namespace ectors::math {

enum class Verdict { accepted, too_large, not_a_root, irrational_y, wrong_order };

/// Told of each step as it is taken.
class Steps {
 public:
  virtual ~Steps() = default;

  virtual void counted(const Reduction& reduction) = 0;
  /// Points of this order are sought at `reduction`. A rational one has |x| < 2^bound_bits.
  virtual void seeking(int order, const Reduction& reduction, Word bound_bits) = 0;
  /// An iterate: x is a root modulo p^precision.
  virtual void lifted(const Integer& x, Word p, Word precision) = 0;
  virtual void judged(const Point<Integer>& candidate, Verdict verdict) = 0;
};

/// The observer that compiles to nothing.
struct Unobserved {
  static void counted(const auto&... /*step*/) {}
  static void seeking(const auto&... /*step*/) {}
  static void lifted(const auto&... /*step*/) {}
  static void judged(const auto&... /*step*/) {}
};

}  // namespace ectors::math
