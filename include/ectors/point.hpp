// Exact arithmetic on rational points. A curve is written as for `torsion`, and a point as "(x,y)",
// "[x:y:z]" or "O". Each function throws InputError if the text is malformed, a point is off the
// curve, or the result has more than a million digits.
#pragma once

#include <optional>

#include "ectors/torsion.hpp"

namespace ectors {

/// Nothing if the order is infinite.
ECTORS_API std::optional<int> point_order(std::string_view curve, std::string_view point);

/// These give nothing for the point at infinity.
ECTORS_API std::optional<Point<std::string>> point_sum(std::string_view curve, std::string_view p,
                                                       std::string_view q);
ECTORS_API std::optional<Point<std::string>> point_multiple(std::string_view curve,
                                                            std::string_view point, std::int64_t n);

}  // namespace ectors
