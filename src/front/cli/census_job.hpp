// The census of the region on the command line, for `census` and `plot`.
#pragma once

#include "base/namespaces.hpp"
#include "front/cli/command.hpp"
#include "search/rows/cumulative_counts.hpp"

namespace ectors::cli {

Option census_force_option();

/// These refuse a region that would take more than a day, unless given --force.
Frequencies<Integer> census_of_region(const Arguments& arguments);
CumulativeCounts cumulative_census_of_region(const Arguments& arguments);

}  // namespace ectors::cli
