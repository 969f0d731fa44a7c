// What rows will cost to store.
#pragma once

#include "base/namespaces.hpp"

namespace ectors::store {

inline constexpr double empty_database_bytes = 165'000;

/// What one row takes to write on this machine, from timing a few in memory.
double measure_seconds_per_row();

}  // namespace ectors::store
