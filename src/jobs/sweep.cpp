#include "jobs/sweep.hpp"

#include <cmath>
#include "output/number_text.hpp"
#include "search/parallel/pipeline.hpp"
#include "search/scan/scan.hpp"
#include "store/estimates.hpp"
#include "store/reader.hpp"
#include "store/writer.hpp"

namespace ectors {
namespace {

void estimate(SweepPlan& plan, const Subject& subject, int threads, bool dry_run) {
  // Timing samples takes a tenth of a second, which a short sweep should not wait for.
  const double modelled = modelled_seconds(plan.missing, subject, plan.engine);
  const bool is_brief = modelled < (dry_run ? 0.1 : 3);
  const Forecast forecast = is_brief ? Forecast{subject.total_workload(plan.missing)}
                                     : subject.forecast(plan.missing, plan.engine);
  plan.rows = forecast.load.rows;
  if (!plan.missing.empty())
    plan.bytes += estimated_bytes(plan.layout, plan.missing.hull(), forecast.load);
  const double writing = is_brief ? 0 : plan.rows * measure_seconds_per_row();
  plan.seconds = is_brief ? 0.02 + modelled
                          : std::max(writing, (writing + forecast.seconds) /
                                                  std::min(threads, available_threads()));
}

/// With no file yet, if `existing` is empty.
SweepPlan plan_for(const SweepRequest& request, const std::optional<Contents>& existing,
                   int threads) {
  SweepPlan plan{
      .layout = {request.store.value_or(existing ? existing->layout.store : Store::nontrivial)}};
  if (existing) check_same_layout(request.path, existing->layout, plan.layout);
  const auto subject = subject_of(plan.layout);
  plan.wanted = request.shard ? shard_of(request.box, *subject, *request.shard) : request.box;
  const BoxSet coverage = existing ? existing->coverage : BoxSet();
  check_size_limit(plan.layout, coverage | plan.wanted);
  plan.missing = plan.wanted - coverage;
  plan.engine = request.engine ? *request.engine : cheaper_engine(plan.missing, *subject);
  if (!existing) plan.bytes = empty_database_bytes;
  estimate(plan, *subject, threads, request.dry_run);
  plan.free_bytes = free_bytes_for(request.path);
  return plan;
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
  return plan_for(request, Reader::contents_if_any(request.path), threads);
}

std::string cost_in_words(const SweepPlan& plan) {
  return "about " + rough_number(std::round(plan.rows)) + " rows, " + rough_bytes(plan.bytes) +
         " on disk, " + rough_duration(plan.seconds);
}

std::optional<std::string> advice_on_min_order(const SweepRequest& request, int threads) {
  const auto existing = Reader::contents_if_any(request.path);
  const Store current =
      request.store.value_or(existing ? existing->layout.store : Store::nontrivial);
  SweepRequest other = request;
  other.engine.reset();
  std::string advice;
  for (const int min_order : {3, 5}) {
    if (min_order <= current.min_order) continue;
    other.store = Store{min_order};
    const SweepPlan plan = plan_for(other, std::nullopt, threads);
    advice += (advice.empty() ? "With " : "; with ") + as_option(*other.store) + ", " +
              cost_in_words(plan);
    if (plan.fits_on_disk()) break;
  }
  if (advice.empty()) return std::nullopt;
  return advice + (existing ? ", in a new --db" : "") + ". All fifteen counts stay exact";
}

Contents run_sweep(const SweepRequest& request, const SweepPlan& plan, const Control& control) {
  Writer writer(request.path, plan.layout, control);
  // Another sweep may have finished since the plan was made.
  check_size_limit(plan.layout, writer.contents().coverage | plan.wanted);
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
