// The census of a region that a user names.
#pragma once

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "ectors/region.hpp"
#include "search/rows/cumulative_counts.hpp"

namespace ectors::jobs {

struct CensusRequest {
  RegionText region;
  /// Otherwise more than a day's work is refused, with InputError.
  bool force = false;
  /// Told first roughly how many seconds it will take, and the same in words.
  std::function<void(double, const std::string&)> announce = [](double /*seconds*/,
                                                                const std::string& /*words*/) {};
};

Frequencies<Integer> take_census(const CensusRequest& request, const Control& control);
CumulativeCounts take_census_by(Measure measure, const CensusRequest& request,
                                const Control& control);

}  // namespace ectors::jobs
