// The rational points of a conic q(x, z) = k y^2.
#pragma once

#include "math/rank/binary_form.hpp"

namespace ectors::math {

/// x and z of all its points, up to a common factor, as quadratic forms in two parameters.
struct ConicParametrization {
  BinaryForm x;
  BinaryForm z;
};

/// The resultant of the two forms has only `primes`, which must include 2 and those of k and of the
/// discriminant of q. Assumes that the conic is smooth, and soluble everywhere locally. Throws
/// TooHardToFactor if a number of about half the size of the coefficients is.
ConicParametrization parametrize(const BinaryForm& q, const Integer& k,
                                 const std::vector<Integer>& primes);

}  // namespace ectors::math
