// The search for a rational point of y^2 = g(x, z), by a sieve in the manner of Stoll's ratpoints.
#pragma once

#include <functional>
#include <optional>

#include "math/rank/binary_form.hpp"

namespace ectors::math {

class QuarticSearch {
 public:
  explicit QuarticSearch(BinaryForm quartic);

  /// Tries about 2 bound^2 pairs: |x| and z up to the bound, or a box of that area that suits the
  /// sizes of the coefficients. `progress` is told the share that is done.
  [[nodiscard]] std::optional<Ratio> point(Word bound,
                                           const std::function<void(double)>& progress) const;

 private:
  /// Which coprime (x, z) make the quartic a square modulo one prime power up to 64.
  struct Filter {
    Filter(const BinaryForm& quartic, std::uint32_t p, std::uint32_t q);

    std::uint32_t modulus;
    /// For each z, a bit for each x.
    std::vector<std::uint64_t> allowed;
    double density = 0;
  };

  class Block;

  [[nodiscard]] bool is_point(Word x, Word z) const;
  /// A lower bound, in the same time, if many small primes are bad and so let much through.
  [[nodiscard]] Word affordable(Word bound) const;

  BinaryForm quartic_;
  /// The most telling first.
  std::vector<Filter> filters_;
};

}  // namespace ectors::math
