// How much work a rectangle of the (a, b) plane holds.
#pragma once

#include "search/cost/workload.hpp"
#include "search/space/layout.hpp"

namespace ectors::search {

Workload plane_workload(const Rectangle& rectangle, const Layout& layout);

}  // namespace ectors::search
