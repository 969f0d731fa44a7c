// What rows will cost to store.
#pragma once

#include "search/cost/workload.hpp"
#include "search/space/layout.hpp"

namespace ectors::store {

inline constexpr double empty_database_bytes = 165'000;

/// Roughly what the rows of a box take on disk.
double estimated_bytes(const Layout& layout, const Box& box, const Workload& load);

/// What one row takes to write on this machine, from timing a few in memory.
double measure_seconds_per_row();

}  // namespace ectors::store
