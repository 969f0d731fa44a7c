#include "jobs/control.hpp"

#include <string>

#include "math/arith/thread_caches.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::jobs {

Control control_for(const JobOptions& job) {
  free_caches_with_this_thread();
  if (job.threads < 0 || job.threads > max_threads)
    throw InputError("the number of threads must be from 1 to " + std::to_string(max_threads));
  Control control{job.threads == 0 ? available_threads() : job.threads};
  if (job.progress) control.progress = job.progress;
  if (job.warn) control.warn = job.warn;
  control.check_interrupt = [&job] {
    if (job.cancelled && job.cancelled()) throw Interrupted();
  };
  return control;
}

}  // namespace ectors::jobs
