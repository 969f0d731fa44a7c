// Numbers as users type them: 1000000, 1e6, 2.7e10, 10^6, 1_000_000, -43/16. All are exact.
// Each reader throws InputError with the cause.
#pragma once

#include <string>
#include <string_view>

#include "math/arith/interval.hpp"
#include "math/arith/rational.hpp"

namespace ectors {

Rational parse_rational(std::string_view text);
Integer parse_integer(std::string_view text);
/// "LO:HI", or one value. A reversed range is refused.
Interval<Integer> parse_range(std::string_view text);

}  // namespace ectors
