// The request for a sweep.
#pragma once

#include <string>

#include "ectors/search.hpp"
#include "jobs/scan/plan.hpp"

namespace ectors::jobs {

/// Checks the options and estimates the work. Writes nothing, and throws if the sweep is not to
/// start.
ScanPlan plan_sweep(const SweepOptions& options, bool dry_run, const Control& control);

/// The command line that asks for the same, less the program's name.
std::string as_command(const SweepOptions& options);

}  // namespace ectors::jobs
