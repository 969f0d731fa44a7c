// The inner loops of the census: sums over the roots x > 0, which are its most numerous slices.
#pragma once

#include "base/namespaces.hpp"
#include "search/geometry/rectangle.hpp"

namespace ectors::search {

/// The total size of `order_two_slice` over `xs`. Assumes that they are among `order_two_slices`.
Integer order_two_sum(const Region& region, const Interval<Integer>& xs);

/// The total size of `full_two_torsion_slice` over `xs`. Assumes 3x^2 <= max |a|.
Integer full_two_torsion_sum(const Region& region, const Interval<Integer>& xs);

}  // namespace ectors::search
