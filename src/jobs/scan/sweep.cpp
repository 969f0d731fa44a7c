#include "jobs/scan/sweep.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "base/number_text.hpp"
#include "base/strings.hpp"
#include "input/text/number.hpp"
#include "jobs/region/regions.hpp"
#include "search/parallel/pipeline.hpp"
#include "search/scan/forecast.hpp"
#include "search/scan/scan.hpp"
#include "store/estimates.hpp"
#include "store/reader.hpp"
#include "store/writer.hpp"

namespace ectors::jobs {
namespace {

// The seconds that a forecast may take. An estimate has its own and up to two for advice, and must
// end within two seconds.
constexpr double allowance_for_plan = 0.9;
constexpr double allowance_for_advice = 0.25;

void estimate(SweepPlan& plan, const Scanner& scanner, int threads, bool dry_run,
              double allowance) {
  const int cores = std::min(threads, available_threads());
  // Even the least sample takes some hundredths of a second, which a short sweep does not wait for.
  const double modelled = modelled_seconds(plan.missing, scanner, plan.engine);
  const bool is_brief =
      modelled + scanner.total_workload(plan.missing).worst_seconds < (dry_run ? 0.1 : 3);
  Forecast forecast = is_brief && (scanner.has_census() || !dry_run)
                          ? Forecast{scanner.total_workload(plan.missing)}
                          : search::forecast(plan.missing, scanner, plan.engine, cores, allowance);
  if (plan.layout.nagao)
    forecast.load.rows =
        static_cast<double>(std::min<Integer>(plan.layout.nagao->best, plan.curves));
  plan.rows = forecast.load.rows;
  if (!plan.missing.empty())
    plan.bytes += store::estimated_bytes(plan.layout, plan.missing.hull(), forecast.load);
  const double writing = is_brief ? 0 : plan.rows * store::measure_seconds_per_row();
  plan.seconds =
      is_brief ? 0.02 + modelled : std::max(writing, (writing + forecast.seconds) / cores);
  if (!plan.missing.empty()) plan.seconds += scanner.shared_set_up_seconds() / cores;
}

/// The least that leaves out the generic group of a layout. Throws InputError if that is not known.
Store exceptional_store(const Layout& layout) {
  const GenericTorsion& generic = layout.space->generic();
  generic.check_whole(". It can be swept with --min-order");
  return {order(generic.group) + 1};
}

Store store_for(const SweepRequest& request, const Layout& layout) {
  if (!request.exceptional) return request.store.value_or(layout.store);
  if (request.store == Store::all)
    throw InputError("--exceptional conflicts with --store all, which gives every member a row");
  return {
      std::max(exceptional_store(layout).min_order, request.store.value_or(Store::all).min_order)};
}

/// A plan with only its box and its layout.
SweepPlan outline(const SweepRequest& request, const Layout& by_default, const Control& control) {
  if (request.nagao && !request.curve && !by_default.nagao)
    throw InputError(
        "a search needs a family: give --curve, and --rational or --range for each parameter");
  auto [space, box] = swept_region(request.region, request.curve, by_default, request.listener);
  if (request.nagao) {
    return {.box = box,
            .layout = nagao_layout(*request.nagao, space, box, by_default.nagao, control)};
  }
  Layout layout{by_default.store, std::move(space)};
  layout.store = store_for(request, layout);
  return {.box = box, .layout = layout};
}

/// Completes an outline. There is no file yet if `existing` is empty.
SweepPlan completed(SweepPlan plan, const SweepRequest& request,
                    const std::optional<store::Contents>& existing, int threads, double allowance) {
  if (existing) store::check_same_layout(request.path, existing->layout, plan.layout);
  const auto scanner = plan.scanner = scanner_for(plan.layout);
  if (request.engine && std::ranges::count(scanner->engines(), *request.engine) == 0) {
    throw InputError("the " + std::string(name(*request.engine)) +
                     " engine lists only the curves of the (a, b) plane; a family is sieved");
  }
  plan.wanted = request.shard ? shard_of(plan.box, *scanner, *request.shard) : plan.box;
  const BoxSet coverage = existing ? existing->coverage : BoxSet();
  store::check_size_limit(plan.layout, coverage | plan.wanted);
  plan.missing = plan.wanted - coverage;
  plan.curves = plan.layout.space->size(plan.missing);
  plan.engine = request.engine ? *request.engine : cheaper_engine(plan.missing, *scanner);
  if (!existing) plan.bytes = store::empty_database_bytes;
  estimate(plan, *scanner, threads, request.dry_run, allowance);
  plan.free_bytes = free_bytes_for(request.path);
  return plan;
}

/// Whether each member gets a row for having the generic group alone, which the user may not
/// expect.
bool stores_generic_rows(const Layout& layout) {
  return layout.store != Store::all && layout.store.keeps(layout.space->generic().group);
}

/// Nothing if the sweep leaves out those groups already.
std::optional<std::string> advice_on_min_order(SweepPlan draft, SweepRequest request, bool has_file,
                                               int threads) {
  const Store current = draft.layout.store;
  if (request.nagao) return std::nullopt;
  request.engine.reset();
  const std::string end =
      std::string(has_file ? ", in a new --db" : "") + ". All fifteen counts stay exact";
  if (stores_generic_rows(draft.layout)) {
    draft.layout.store = exceptional_store(draft.layout);
    return "Every member has " + std::string(name(draft.layout.space->generic().group)) +
           " at least, and so gets a row. With --exceptional, only those with more do: " +
           cost_in_words(completed(draft, request, std::nullopt, threads, allowance_for_advice)) +
           end;
  }
  std::string advice;
  for (const int min_order : {3, 5}) {
    if (min_order <= current.min_order) continue;
    draft.layout.store = {min_order};
    const SweepPlan plan = completed(draft, request, std::nullopt, threads, allowance_for_advice);
    advice += (advice.empty() ? "With " : "; with ") + store::as_option(plan.layout.store) + ", " +
              cost_in_words(plan);
    if (plan.fits_on_disk()) break;
  }
  if (advice.empty()) return std::nullopt;
  return advice + end;
}

}  // namespace

Store parse_min_order(std::string_view text) {
  return {static_cast<int>(input::integer_in({1, Store::max_order}, "--min-order", text))};
}

std::optional<Engine> parse_engine(std::string_view text) {
  for (const Engine engine : all_engines) {
    if (text == name(engine) || text == released_name(engine)) return engine;
  }
  if (text == "auto") return std::nullopt;
  throw InputError("the engine is auto, sieve or parametrization, and not " + excerpt(text));
}

Shard parse_shard(std::string_view text) {
  const auto parts = split(text, '/');
  if (parts.size() != 2) {
    throw InputError("--shard must be I/N, such as 0/16, not " + excerpt(text));
  }
  const Word count = input::integer_in({1, max_shards}, "the N of --shard I/N", parts[1]);
  return {input::integer_in({0, count - 1}, "the I of --shard I/N", parts[0]), count};
}

std::string as_command(const SweepRequest& request) {
  std::string command = (request.nagao ? "nagao " : "sweep ") + as_options(request.region) +
                        " --db " + shell_quoted(request.path.string());
  if (request.curve) command += " --curve " + shell_quoted(*request.curve);
  if (request.nagao) command += as_options(*request.nagao);
  if (request.exceptional) command += " --exceptional";
  if (request.store) command += " " + store::as_option(*request.store);
  if (request.engine) command += " --engine " + std::string(name(*request.engine));
  if (request.shard)
    command += " --shard " + std::to_string(request.shard->index) + "/" +
               std::to_string(request.shard->count);
  return command;
}

SweepPlan plan_sweep(const SweepRequest& request, const Control& control) {
  const int threads = control.threads;
  constexpr double hour = 3600;
  if (request.path.empty()) throw InputError("--db needs the name of a file");
  if (!request.dry_run) store::check_no_writer(request.path);
  const auto existing = store::Reader::contents_if_any(request.path);
  if (existing) store::check_same_kind(request.path, existing->layout, request.nagao.has_value());
  const SweepPlan draft = outline(request, existing ? existing->layout : Layout(), control);
  const auto advice = [&] {
    return advice_on_min_order(draft, request, existing.has_value(), threads);
  };
  SweepPlan plan;
  try {
    plan = completed(draft, request, existing, threads, allowance_for_plan);
  } catch (const store::TooManyCurves& error) {
    throw InputError(std::string(error.what()) + ". " + advice().value());
  }
  constexpr double many_rows = 1e6;
  if (!plan.fits_on_disk() || plan.seconds > hour ||
      (plan.rows > many_rows && stores_generic_rows(plan.layout)))
    plan.advice = advice();
  if (!plan.fits_on_disk() && !request.force && !request.dry_run)
    throw std::runtime_error(disk_shortage(plan));
  return plan;
}

std::string disk_shortage(const SweepPlan& plan) {
  return "this sweep needs about " + rough_bytes(plan.peak_bytes()) + " of disk space, but only " +
         rough_bytes(plan.free_bytes) +
         " is free. Put --db on a larger disk, take a smaller region" +
         (plan.layout.store == Store::all ? ", leave out --store all" : "") +
         (plan.scanner->has_census() ? ", or count with `ectors census`, which needs no disk"
                                     : "") +
         "; --force starts anyway" + (plan.advice ? ". " + *plan.advice : "");
}

std::string cost_in_words(const SweepPlan& plan) {
  return "about " + rough_number(std::round(plan.rows)) + " rows, " + rough_bytes(plan.bytes) +
         " on disk, " + rough_duration(plan.seconds);
}

store::Contents run_sweep(const SweepRequest& request, const SweepPlan& plan,
                          const Control& control) {
  store::Writer writer(request.path, plan.layout, control);
  // Another sweep may have finished since the plan was made.
  store::check_size_limit(plan.layout, writer.contents().coverage | plan.wanted);
  const BoxSet missing = plan.wanted - writer.contents().coverage;
  store::Run run{request.arguments, {}, plan.box, request.shard || missing.empty()};
  if (!missing.empty()) run.engines = {plan.engine};
  writer.perform(run, [&] {
    scan(missing, *plan.scanner, plan.engine, control, [&](const Tile& tile) { writer.add(tile); });
  });
  return writer.contents();
}

}  // namespace ectors::jobs
