// What `sweep` and `nagao` share.
#pragma once

#include <optional>
#include <vector>

#include "front/cli/command.hpp"
#include "jobs/scan/sweep.hpp"

namespace ectors::cli {

/// The others, and then the options that say how and where it runs.
std::vector<Option> with_sweep_options(std::vector<Option> others);

/// From those options, the region and --curve.
jobs::SweepRequest sweep_request_from(const Arguments& arguments,
                                      const std::string& usual_database);

/// Estimates, and then runs. Gives the contents at the end, or nothing for a dry run.
std::optional<store::Contents> run_sweep_job(const Arguments& arguments,
                                             const jobs::SweepRequest& request);

/// Prints the frequencies of a sweep, or the best members of a search.
void print_result(const Path& path, const store::Contents& contents, const Arguments& arguments);

}  // namespace ectors::cli
