// A curve modulo one prime after another.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "math/curve/short_curve.hpp"

namespace ectors::math {

/// The residues of long coefficients are found for many primes at once, by a remainder tree. So
/// passing all the primes that divide a long discriminant takes quasi-linear time.
class PrimeResidues {
 public:
  /// For the primes after this one.
  PrimeResidues(ShortCurve<Integer> curve, Word last);

  /// The next prime, and a and b modulo it.
  std::pair<Word, ShortCurve<Word>> next();

 private:
  void refill();

  ShortCurve<Integer> curve_;
  Word last_;
  std::vector<ulong> primes_;
  ShortCurve<std::vector<ulong>> residues_;
  std::size_t used_ = 0;
};

}  // namespace ectors::math
