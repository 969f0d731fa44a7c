#include "jobs/scan/plan.hpp"

#include <cmath>
#include <stdexcept>

#include "base/number_text.hpp"
#include "input/text/number.hpp"
#include "search/parallel/pipeline.hpp"
#include "search/scan/forecast.hpp"
#include "search/scan/scan.hpp"
#include "search/scan/shard.hpp"
#include "store/estimates.hpp"
#include "store/writer.hpp"

namespace ectors::jobs {
namespace {

Shard parse_shard(std::string_view text) {
  const auto parts = split(text, '/');
  if (parts.size() != 2) {
    throw InputError("--shard must be I/N, such as 0/16, not " + excerpt(text));
  }
  const Word count = input::integer_in({1, max_shards}, "the N of --shard I/N", parts[1]);
  return {input::integer_in({0, count - 1}, "the I of --shard I/N", parts[0]), count};
}

void add_estimates(ScanPlan& plan, int threads, double allowance) {
  const Scanner& scanner = *plan.scanner;
  const bool dry_run = plan.task.dry_run;
  const int cores = std::min(threads, available_threads());
  // Even the least sample takes some hundredths of a second, which a short sweep does not wait for.
  const double modelled = modelled_seconds(plan.missing, scanner, plan.engine);
  const bool is_brief =
      modelled + scanner.total_workload(plan.missing).worst_seconds < (dry_run ? 0.1 : 3);
  const Forecast forecast =
      is_brief && (scanner.has_census() || !dry_run)
          ? Forecast{scanner.total_workload(plan.missing)}
          : search::forecast(plan.missing, scanner, plan.engine, cores, allowance);
  if (!plan.missing.empty()) {
    const auto [rows, bytes] =
        plan.task.kind->size_of(plan.missing.hull(), plan.curves, forecast.load);
    plan.rows = rows;
    plan.bytes += bytes;
    plan.seconds = scanner.shared_set_up_seconds() / cores;
  }
  const double writing = is_brief ? 0 : plan.rows * store::measure_seconds_per_row();
  plan.seconds +=
      is_brief ? 0.02 + modelled : std::max(writing, (writing + forecast.seconds) / cores);
}

}  // namespace

std::optional<store::Contents> contents_before(const Path& path, std::string_view kind_name,
                                               bool dry_run) {
  if (path.empty()) throw InputError("--db needs the name of a file");
  if (!dry_run) store::check_no_writer(path);
  auto existing = store::Reader::contents_if_any(path);
  if (existing) store::check_kind(path, *existing->kind, kind_name);
  return existing;
}

ScanPlan plan_scan(const ScanTask& task, int threads, double allowance) {
  if (task.existing) store::check_compatible(task.path, *task.existing->kind, *task.kind);
  ScanPlan plan{.task = task, .scanner = task.kind->scanner()};
  if (task.engine && std::ranges::count(plan.scanner->engines(), *task.engine) == 0) {
    throw InputError("the " + std::string(name(*task.engine)) +
                     " engine lists only the curves of the (a, b) plane; a family is sieved");
  }
  plan.wanted = task.shard ? shard_of(task.box, *plan.scanner, parse_shard(*task.shard)) : task.box;
  const BoxSet coverage = task.existing ? task.existing->coverage : BoxSet();
  task.kind->check_size(coverage | plan.wanted);
  plan.missing = plan.wanted - coverage;
  plan.curves = task.kind->layout().space->size(plan.missing);
  plan.engine = task.engine ? *task.engine : cheaper_engine(plan.missing, *plan.scanner);
  if (!task.existing) plan.bytes = store::empty_database_bytes;
  add_estimates(plan, threads, allowance);
  plan.free_bytes = free_bytes_for(task.path);
  return plan;
}

std::string cost_in_words(const ScanPlan& plan) {
  return "about " + rough_number(std::round(plan.rows)) + " rows, " + rough_bytes(plan.bytes) +
         " on disk, " + rough_duration(plan.seconds);
}

std::string disk_shortage(const ScanPlan& plan) {
  return "this sweep needs about " + rough_bytes(plan.peak_bytes()) + " of disk space, but only " +
         rough_bytes(plan.free_bytes) +
         " is free. Put --db on a larger disk, take a smaller region" + plan.words.savings +
         "; --force starts anyway" + (plan.words.advice ? ". " + *plan.words.advice : "");
}

void check_fits(const ScanPlan& plan, bool force) {
  if (!plan.fits_on_disk() && !force && !plan.task.dry_run)
    throw std::runtime_error(disk_shortage(plan));
}

store::Contents run_scan(const ScanPlan& plan, const std::string& arguments,
                         const Control& control) {
  const ScanTask& task = plan.task;
  store::Writer writer(task.path, *task.kind, control);
  // Another run may have finished since the plan was made.
  task.kind->check_size(writer.contents().coverage | plan.wanted);
  const BoxSet missing = plan.wanted - writer.contents().coverage;
  store::Run run{
      .arguments = arguments, .requested = task.box, .without_log = task.shard || missing.empty()};
  if (!missing.empty()) run.engines = {plan.engine};
  writer.perform(run, [&] {
    scan(missing, *plan.scanner, plan.engine, control, [&](const Tile& tile) { writer.add(tile); });
  });
  return writer.contents();
}

}  // namespace ectors::jobs
