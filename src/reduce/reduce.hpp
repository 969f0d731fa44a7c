// An elliptic curve over Q, reduced to a finite field.
#pragma once

#include <array>
#include <vector>

#include "curve/rational_curve.hpp"

namespace ectors {

enum class ReductionType { good, additive, split, nonsplit };

constexpr std::string_view name(ReductionType type) {
  return std::array{"good", "additive", "split", "nonsplit"}.at(static_cast<std::size_t>(type));
}

struct ReducedCurve {
  Word p = 0;
  Word degree = 0;
  /// Over F_q: a nonsplit node splits in each extension of even degree.
  ReductionType type = ReductionType::good;
  /// Of the group of nonsingular points.
  Word order = 0;
  /// q + 1 - order, or q - order for bad reduction.
  Word trace = 0;
  /// Each divides the next.
  std::vector<Word> invariants;
};

/// Reduces a model that is minimal at p. Throws InputError unless q is a prime power below 2^62.
ReducedCurve reduce(const RationalCurve& curve, const Integer& q);

}  // namespace ectors
