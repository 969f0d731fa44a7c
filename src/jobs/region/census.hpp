// The census of a region that a user names.
#pragma once

#include "base/control.hpp"
#include "ectors/search.hpp"
#include "search/rows/cumulative_counts.hpp"

namespace ectors::jobs {

// Each says first roughly how long it will take.
Frequencies<Integer> take_census(const CensusOptions& options, const Control& control);
CumulativeCounts take_census_by(Measure measure, const CensusOptions& options,
                                const Control& control);

}  // namespace ectors::jobs
