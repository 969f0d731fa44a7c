// The roots of a polynomial modulo a prime of any size.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "math/arith/polynomial.hpp"

namespace ectors::math {

/// Each once, from 0 to p - 1. Assumes that p does not divide the content.
std::vector<Integer> roots_modulo(const Polynomial& f, const Integer& p);

/// The same by trial, for p < 2^15 and coefficients from 0 to p - 1, the leading one first.
std::vector<Word> roots_by_trial(std::span<const std::uint32_t> coefficients, Word p);

}  // namespace ectors::math
