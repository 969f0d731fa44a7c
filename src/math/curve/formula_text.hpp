// Polynomials and their quotients as text, which gp and ectors both read.
#pragma once

#include <string>
#include <vector>

#include "math/arith/rational_function.hpp"

namespace ectors::math {

/// "2*a*b^2 - 1/3". Variable i has the i-th name.
std::string to_string(const Multivariate& f, const std::vector<std::string>& names);

/// "(t + 1)/(2*t)", with whole coefficients.
std::string to_string(const RationalFunction& f, const std::vector<std::string>& names);

/// The same in irreducible factors: "-16*t^2*(t - 1)/(t + 1)^3".
std::string factored_text(const RationalFunction& f, const std::vector<std::string>& names);

/// Adds a term to a sum that may be empty. Its factor is any text, and its monomial may be empty.
void append_product(std::string& sum, const std::string& factor, const std::string& monomial);

}  // namespace ectors::math
