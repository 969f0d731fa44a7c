// An elliptic curve over Q, reduced to a finite field.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "ectors/error.hpp"

namespace ectors {

enum class ReductionType { good, additive, split, nonsplit };

constexpr std::string_view name(ReductionType type) {
  return std::array{"good", "additive", "split", "nonsplit"}.at(static_cast<std::size_t>(type));
}

struct ReducedCurve {
  /// The field has q = p^degree elements.
  std::int64_t p = 0;
  std::int64_t degree = 0;
  /// Over F_q: a nonsplit node splits in each extension of even degree.
  ReductionType type = ReductionType::good;
  /// Of the group of nonsingular points.
  std::int64_t order = 0;
  /// q + 1 - order, or q - order for bad reduction.
  std::int64_t trace = 0;
  /// Each divides the next.
  std::vector<std::int64_t> invariants;
};

/// Reduces a model that is minimal at p. The curve is written as for `torsion`.
/// Throws InputError unless q is a prime power below 2^62.
ECTORS_API ReducedCurve reduce(std::string_view curve, std::int64_t q);

}  // namespace ectors
