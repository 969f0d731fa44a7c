#include "jobs/sweep.hpp"

#include "search/scan/forecast.hpp"
#include "search/scan/scan.hpp"
#include "search/scan/tiler.hpp"
#include "store/internal/format.hpp"
#include "store/reader.hpp"
#include "store/writer.hpp"

namespace ectors {
namespace {

Rectangle within_limits(const Region& region) {
  if (std::max(region.a.max_abs(), region.b.max_abs()) > max_sweep_coefficient) {
    throw InputError(
        "the region is past the limit of a sweep, which is |a| and |b| up to 10^18; `ectors "
        "census` counts any region");
  }
  return region.as<Word>();
}

double estimate_seconds(const SweepPlan& plan, int threads, bool dry_run) {
  // Timing samples takes a tenth of a second, which a short sweep should not wait for.
  const double brief = dry_run ? 0.1 : 3;
  const double modelled = CostModel{plan.store, plan.engine}.seconds(workload_of(plan.missing));
  if (modelled < brief) return 0.02 + modelled;
  const double writing = plan.rows * RowInserter::measure_seconds_per_row();
  const double scanning = forecast_scan_seconds(plan.missing, plan.engine, plan.store);
  return std::max(writing, (writing + scanning) / std::min(threads, available_threads()));
}

}  // namespace

SweepPlan plan_sweep(const SweepRequest& request, int threads) {
  const Rectangle rectangle = within_limits(request.region);
  if (!request.shard) check_size_limit(rectangle);
  const auto existing = Reader::contents_if_any(request.path);
  SweepPlan plan{.wanted = request.shard ? shard_of(rectangle, *request.shard) : rectangle};
  plan.store = request.store.value_or(existing ? existing->store : Store::nontrivial);
  if (existing) check_same_store(request.path, existing->store, plan.store);
  const RectangleSet coverage = existing ? existing->coverage : RectangleSet();
  check_size_limit(coverage | plan.wanted);

  plan.missing = plan.wanted - coverage;
  plan.engine = request.engine ? *request.engine : cheaper_engine(plan.missing, plan.store);
  plan.rows = workload_of(plan.missing).rows(plan.store);
  for (const Rectangle& part : plan.missing) plan.bytes += estimated_bytes(part, plan.store);
  constexpr double empty_database_bytes = 165'000;
  if (!existing) plan.bytes += empty_database_bytes;
  plan.seconds = estimate_seconds(plan, threads, request.dry_run);
  plan.free_bytes = free_bytes_for(request.path);
  return plan;
}

Contents run_sweep(const SweepRequest& request, const SweepPlan& plan, const Control& control) {
  const bool use_log =
      !request.shard && !plan.missing.empty() && is_on_local_disk(folder_of(request.path));
  Writer writer(request.path, plan.store,
                use_log ? JournalMode::write_ahead : JournalMode::rollback, control);
  // Another sweep may have finished since the plan was made.
  check_size_limit(writer.contents().coverage | plan.wanted);
  const RectangleSet missing = plan.wanted - writer.contents().coverage;
  Run run{request.arguments, {}, request.region.as<Word>()};
  if (!missing.empty()) run.engines = {plan.engine};
  writer.perform(run, [&] {
    scan(missing, plan.engine, plan.store, control,
         [&](const CountedTile& tile) { writer.add(tile); });
  });
  return writer.contents();
}

}  // namespace ectors
