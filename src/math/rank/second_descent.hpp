// The second descent (Cremona, "Higher descents on elliptic curves"). The quartic of a class d lies
// over a conic, on which M^2 and e^2 are quadratic forms up to a factor. Each choice of that factor
// gives a 2-covering of the curve, whose points have half as many digits again.
#pragma once

#include <map>

#include "math/arith/rational.hpp"
#include "math/rank/conic.hpp"
#include "math/rank/selmer.hpp"

namespace ectors::math {

/// y^2 = quartic, whose points give the points of the curve with x = numerator / denominator.
struct Covering {
  BinaryForm quartic;
  BinaryForm numerator;
  BinaryForm denominator;
};

/// Any function may throw TooHardToFactor. The two groups must outlive it.
class SecondDescent {
 public:
  SecondDescent(const Selmer& own, const Selmer& other) : own_(own), other_(other) {}

  [[nodiscard]] const Selmer& own() const { return own_; }
  [[nodiscard]] const Selmer& other() const { return other_; }

  /// A basis of the classes that have a covering which is soluble everywhere locally. The classes
  /// of rational points, `known`, are among them.
  std::vector<Integer> survivors(const std::vector<Integer>& known);

  /// Those coverings of such a class: one for each `twist` in the other curve's Selmer group. It
  /// is minimized and reduced.
  const Covering& covering(const Integer& d, const Integer& twist);

 private:
  struct Conic {
    ConicParametrization squares;
    /// The factor, or the obstruction to one.
    Span::Vector factor;
  };

  const Conic& conic_of(const Integer& d);

  const Selmer& own_;
  const Selmer& other_;
  std::map<Integer, Conic> conics_;
  std::map<std::pair<Integer, Integer>, Covering> coverings_;
};

}  // namespace ectors::math
