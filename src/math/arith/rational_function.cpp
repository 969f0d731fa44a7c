#include "math/arith/rational_function.hpp"

namespace ectors::math {

RationalFunction::RationalFunction(const Multivariate& numerator, const Multivariate& denominator)
    : numerator_(numerator) {
  if (denominator == 1) return;
  const Multivariate common = denominator.leading() * gcd(numerator, denominator);
  numerator_ = numerator.divided_by(common);
  denominator_ = denominator.divided_by(common);
}

}  // namespace ectors::math
