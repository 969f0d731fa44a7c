// One of the two curves y^2 = x^3 + Ax^2 + Bx of a 2-isogeny, and its Selmer group.
#pragma once

#include "math/rank/binary_form.hpp"
#include "math/rank/square_classes.hpp"

namespace ectors::math {

/// The x of the rational points, modulo squares, lie in the group of the squarefree d for which
/// N^2 = dM^4 + AM^2e^2 + (B/d)e^4 is soluble over R and every Q_p.
class Selmer {
 public:
  /// `primes` are those of 2B(A^2 - 4B), in order.
  Selmer(const Integer& a, const Integer& b, const std::vector<Integer>& primes);
  /// That of the isogenous curve, which has -2A and A^2 - 4B.
  [[nodiscard]] Selmer dual() const;

  [[nodiscard]] const Integer& a() const { return a_; }
  [[nodiscard]] const Integer& b() const { return b_; }
  [[nodiscard]] const std::vector<Integer>& primes() const { return primes_; }
  [[nodiscard]] const std::vector<Integer>& basis() const { return basis_; }

  /// Whether some real point has x < 0.
  [[nodiscard]] bool has_negative_points() const { return images_[0].size() > 1; }

  /// That of a divisor d of B.
  [[nodiscard]] BinaryForm quartic(const Integer& d) const {
    return {Polynomial::with_coefficients({floor_div(b_, d), 0, a_, 0, d}), 4};
  }

  /// The classes, side by side, of a number that is chosen at each place: R, and the primes.
  template <class NumberAt>
  [[nodiscard]] Integer local_classes(const NumberAt& number_at) const {
    Integer bits = Word{square_class(number_at(Integer(real_place)), real_place)};
    for (const Integer& p : primes_) bits = (bits << 3) + Word{square_class(number_at(p), p)};
    return bits;
  }
  /// Of one number. They tell its class in Q*, if it has no other primes to an odd power.
  [[nodiscard]] Integer classes_of(const Integer& n) const {
    return local_classes([&](const Integer& /*place*/) { return n; });
  }

  /// If the bits of the result are 0, its label has these local classes, but for those of local
  /// points. Otherwise no number does, and the bits are the obstruction.
  [[nodiscard]] Span::Vector solve(const Integer& classes) const {
    return conditions_.remainder({classes});
  }

 private:
  /// For R and each prime, the classes of the local points.
  using Images = std::vector<std::vector<unsigned>>;

  Selmer(Integer a, Integer b, std::vector<Integer> primes, Images images);

  Integer a_;
  Integer b_;
  std::vector<Integer> primes_;
  Images images_;
  Span conditions_;
  std::vector<Integer> basis_;
};

}  // namespace ectors::math
