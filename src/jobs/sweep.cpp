#include "jobs/sweep.hpp"

#include "search/parallel/pipeline.hpp"
#include "search/scan/forecast.hpp"
#include "search/scan/scan.hpp"
#include "store/estimates.hpp"
#include "store/reader.hpp"
#include "store/writer.hpp"

namespace ectors {
namespace {

double estimate_seconds(const SweepPlan& plan, const Subject& subject, int threads, bool dry_run) {
  // Timing samples takes a tenth of a second, which a short sweep should not wait for.
  const double brief = dry_run ? 0.1 : 3;
  const double modelled = modelled_seconds(plan.missing, subject, plan.engine);
  if (modelled < brief) return 0.02 + modelled;
  const double writing = plan.rows * measure_seconds_per_row();
  const double scanning = forecast_scan_seconds(plan.missing, subject, plan.engine);
  return std::max(writing, (writing + scanning) / std::min(threads, available_threads()));
}

}  // namespace

Box within_limits(const Region& region) {
  if (std::max(region.a.max_abs(), region.b.max_abs()) > max_sweep_coefficient) {
    throw InputError(
        "the region is past the limit of a sweep, which is |a| and |b| up to 10^18; `ectors "
        "census` counts any region");
  }
  return region.as<Word>();
}

SweepPlan plan_sweep(const SweepRequest& request, int threads) {
  if (!request.shard) check_size_limit(request.box);
  const auto existing = Reader::contents_if_any(request.path);
  SweepPlan plan{
      .layout = {request.store.value_or(existing ? existing->layout.store : Store::nontrivial)}};
  if (existing) check_same_layout(request.path, existing->layout, plan.layout);
  const auto subject = subject_of(plan.layout);
  plan.wanted = request.shard ? shard_of(request.box, *subject, *request.shard) : request.box;
  const BoxSet coverage = existing ? existing->coverage : BoxSet();
  check_size_limit(coverage | plan.wanted);
  plan.missing = plan.wanted - coverage;
  plan.engine = request.engine ? *request.engine : cheaper_engine(plan.missing, *subject);

  for (const Box& part : plan.missing) {
    const Workload load = subject->workload_of(part);
    plan.rows += load.rows;
    plan.bytes += estimated_bytes(part, load);
  }
  if (!existing) plan.bytes += empty_database_bytes;
  plan.seconds = estimate_seconds(plan, *subject, threads, request.dry_run);
  plan.free_bytes = free_bytes_for(request.path);
  return plan;
}

Contents run_sweep(const SweepRequest& request, const SweepPlan& plan, const Control& control) {
  Writer writer(request.path, plan.layout, control);
  // Another sweep may have finished since the plan was made.
  check_size_limit(writer.contents().coverage | plan.wanted);
  const BoxSet missing = plan.wanted - writer.contents().coverage;
  Run run{request.arguments, {}, request.box, request.shard.has_value()};
  if (!missing.empty()) run.engines = {plan.engine};
  writer.perform(run, [&] {
    scan(missing, *subject_of(plan.layout), plan.engine, control,
         [&](const Tile& tile) { writer.add(tile); });
  });
  return writer.contents();
}

}  // namespace ectors
