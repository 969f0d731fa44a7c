#include "jobs/sweep.hpp"

#include <cmath>
#include "jobs/regions.hpp"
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
  const bool is_brief =
      modelled + subject.total_workload(plan.missing).worst_seconds < (dry_run ? 0.1 : 3);
  const Forecast forecast = is_brief && (plan.layout.is_plane() || !dry_run)
                                ? Forecast{subject.total_workload(plan.missing)}
                                : subject.forecast(plan.missing, plan.engine);
  plan.rows = forecast.load.rows;
  if (!plan.missing.empty())
    plan.bytes += estimated_bytes(plan.layout, plan.missing.hull(), forecast.load);
  const double writing = is_brief ? 0 : plan.rows * measure_seconds_per_row();
  plan.seconds = is_brief ? 0.02 + modelled
                          : std::max(writing, (writing + forecast.seconds) /
                                                  std::min(threads, available_threads()));
}

/// A plan with only its box and its layout.
SweepPlan outline(const SweepRequest& request, const Layout& by_default) {
  const Store store = request.store.value_or(by_default.store);
  const RegionText& region = request.region;
  if (!request.curve && (region.ranges.empty() || by_default.is_plane())) {
    return {.box = swept_box(plane_region(region)), .layout = {store}};
  }
  if (region.bound || region.height || region.a || region.b) {
    throw InputError(
        "a curve with parameters takes --range NAME=LO:HI for each, and not --bound, --height, --a "
        "or --b");
  }
  if (request.engine == Engine::families) {
    throw InputError(
        "the families engine lists only the curves of the (a, b) plane; a curve with parameters is "
        "sieved");
  }
  const std::vector<NamedRange> ranges = parse_named_ranges(region.ranges);
  std::vector<std::string> names(ranges.size());
  std::ranges::transform(ranges, names.begin(), &NamedRange::name);
  const Layout layout =
      Layout::of(store, parse_swept_curve(request.curve.value_or(by_default.equation()), names));
  return {.box = swept_box(ranges, layout), .layout = layout};
}

/// Completes an outline. There is no file yet if `existing` is empty.
SweepPlan completed(SweepPlan plan, const SweepRequest& request,
                    const std::optional<Contents>& existing, int threads) {
  if (existing) check_same_layout(request.path, existing->layout, plan.layout);
  const auto subject = subject_of(plan.layout);
  plan.wanted = request.shard ? shard_of(plan.box, *subject, *request.shard) : plan.box;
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

SweepPlan plan_sweep(const SweepRequest& request, int threads) {
  const auto existing = Reader::contents_if_any(request.path);
  return completed(outline(request, existing ? existing->layout : Layout()), request, existing,
                   threads);
}

std::string cost_in_words(const SweepPlan& plan) {
  return "about " + rough_number(std::round(plan.rows)) + " rows, " + rough_bytes(plan.bytes) +
         " on disk, " + rough_duration(plan.seconds);
}

std::optional<std::string> advice_on_min_order(const SweepRequest& request, int threads) {
  const auto existing = Reader::contents_if_any(request.path);
  SweepPlan draft = outline(request, existing ? existing->layout : Layout());
  const Store current = draft.layout.store;
  SweepRequest other = request;
  other.engine.reset();
  std::string advice;
  for (const int min_order : {3, 5}) {
    if (min_order <= current.min_order) continue;
    draft.layout.store = {min_order};
    const SweepPlan plan = completed(draft, other, std::nullopt, threads);
    advice += (advice.empty() ? "With " : "; with ") + as_option(plan.layout.store) + ", " +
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
  Run run{request.arguments, {}, plan.box, request.shard.has_value()};
  if (!missing.empty()) run.engines = {plan.engine};
  writer.perform(run, [&] {
    scan(missing, *subject_of(plan.layout), plan.engine, control,
         [&](const Tile& tile) { writer.add(tile); });
  });
  return writer.contents();
}

}  // namespace ectors
