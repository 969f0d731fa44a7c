// From the public options of a job to its control.
#pragma once

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "ectors/job.hpp"

namespace ectors::jobs {

/// What each public function does first, on the host's thread. The options must outlive the result.
Control control_for(const JobOptions& job);

}  // namespace ectors::jobs
