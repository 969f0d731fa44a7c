// The public functions on regions: the jobs of the command line, with text in and out.
#include "ectors/search.hpp"
#include "jobs/census.hpp"
#include "jobs/orders.hpp"
#include "jobs/regions.hpp"
#include "jobs/sweep.hpp"
#include "math/arith/thread_caches.hpp"
#include "search/census/listing.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors {

using namespace search;

namespace {

/// What each function does first, on the host's thread.
Control entered(const JobOptions& job) {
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

GroupCounts as_text(const Frequencies<Integer>& frequencies, bool has_minimal) {
  GroupCounts counts;
  for (const Group group : all_groups) {
    counts[index(group)] = {group, to_string(frequencies[group].count)};
    if (has_minimal)
      counts[index(group)].minimal_count = to_string(frequencies[group].minimal_count);
  }
  return counts;
}

}  // namespace

GroupCounts census(const CensusOptions& options, const JobOptions& job) {
  return as_text(jobs::take_census({options.region, options.force}, entered(job)), true);
}

void list(const ListingOptions& options,
          const std::function<bool(const std::string& a, const std::string& b)>& visit,
          const JobOptions& job) {
  struct Enough : std::exception {};
  const Control control = entered(job);
  try {
    list_curves(jobs::plane_region(options.region), options.group,
                {.minimal_only = options.minimal_only}, control,
                [&](const ShortCurve<Integer>& curve) {
                  control.check_interrupt();
                  if (!visit(to_string(curve.a), to_string(curve.b))) throw Enough();
                });
  } catch (const Enough&) {
    return;
  }
}

GroupCounts sweep(const SweepOptions& options, const JobOptions& job) {
  const Control control = entered(job);
  jobs::SweepRequest request{.path = options.database,
                             .region = options.region,
                             .curve = options.curve,
                             .force = options.force};
  if (options.min_order) request.store = jobs::parse_min_order(std::to_string(*options.min_order));
  if (options.engine) request.engine = jobs::parse_engine(*options.engine);
  if (options.shard) request.shard = jobs::parse_shard(*options.shard);
  request.arguments = jobs::as_command(request);
  const store::Contents contents =
      jobs::run_sweep(request, jobs::plan_sweep(request, control.threads), control);
  return as_text(contents.frequencies, contents.layout.is_plane());
}

void torsion_orders(std::span<const std::int64_t> a, std::span<const std::int64_t> b,
                    std::span<std::int64_t> orders, const JobOptions& job) {
  jobs::find_orders(a, b, orders, entered(job));
}

}  // namespace ectors
