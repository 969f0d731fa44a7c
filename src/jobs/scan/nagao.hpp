// The request for a search for high rank.
#pragma once

#include <string>
#include <vector>

#include "ectors/search.hpp"
#include "jobs/scan/plan.hpp"

namespace ectors::jobs {

// These two are as for a sweep.
ScanPlan plan_nagao(const NagaoOptions& options, bool dry_run, const Control& control);
std::string as_command(const NagaoOptions& options);

/// The rows of such a file, the best first.
std::vector<Row> best_rows(const Path& path);

}  // namespace ectors::jobs
