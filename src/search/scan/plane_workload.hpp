// How much work a rectangle of the (a, b) plane holds.
#pragma once

#include "search/region/layout.hpp"
#include "search/region/workload.hpp"

namespace ectors::search {

Workload plane_workload(const Rectangle& rectangle, Store store);

}  // namespace ectors::search
