#include "jobs/scan/sweep.hpp"

#include <algorithm>
#include <optional>

#include "input/text/number.hpp"
#include "store/sweep/sweep_kind.hpp"

namespace ectors::jobs {
namespace {

using store::SweepKind;

/// Nothing for "auto".
std::optional<Engine> parse_engine(std::string_view text) {
  for (const Engine engine : all_engines) {
    if (text == name(engine) || text == released_name(engine)) return engine;
  }
  if (text == "auto") return std::nullopt;
  throw InputError("the engine is auto, sieve or parametrization, and not " + excerpt(text));
}

/// The least that leaves out the generic group. Throws InputError if that is not known.
int exceptional_order(const ParameterSpace& space) {
  space.generic().check_whole(". It can be swept with --min-order");
  return order(space.generic().group) + 1;
}

int min_order_for(const SweepOptions& options, const ParameterSpace& space, int by_default) {
  if (options.min_order)
    input::integer_in({1, max_torsion_order}, "--min-order", std::to_string(*options.min_order));
  if (!options.exceptional) return options.min_order.value_or(by_default);
  if (options.min_order == 1)
    throw InputError("--exceptional conflicts with --store all, which gives every member a row");
  return std::max(exceptional_order(space), options.min_order.value_or(1));
}

/// Whether each member gets a row for having the generic group alone, which the user may not
/// expect.
bool stores_generic_rows(const Layout& layout) {
  return !layout.keeps(Group::trivial) && layout.keeps(layout.space->generic().group);
}

/// Nothing if the sweep leaves out those groups already.
std::optional<std::string> advice_on_min_order(const ScanTask& task, int threads) {
  const Layout& layout = task.kind->layout();
  const auto plan_with = [&](int min_order) {
    constexpr double allowance = 0.25;
    return plan_scan({.path = task.path,
                      .kind = SweepKind::of({layout.space, min_order}),
                      .box = task.box,
                      .shard = task.shard,
                      .dry_run = task.dry_run},
                     threads, allowance);
  };
  const std::string end =
      std::string(task.existing ? ", in a new --db" : "") + ". All fifteen counts stay exact";
  if (stores_generic_rows(layout)) {
    return "Every member has " + std::string(name(layout.space->generic().group)) +
           " at least, and so gets a row. With --exceptional, only those with more do: " +
           cost_in_words(plan_with(exceptional_order(*layout.space))) + end;
  }
  std::string advice;
  for (const int min_order : {3, 5}) {
    if (min_order <= layout.min_order) continue;
    const ScanPlan plan = plan_with(min_order);
    advice += (advice.empty() ? "With " : "; with ") + store::min_order_option(min_order) + ", " +
              cost_in_words(plan);
    if (plan.fits_on_disk()) break;
  }
  if (advice.empty()) return std::nullopt;
  return advice + end;
}

ScanPlan::Words words_for(const ScanPlan& plan, const SweepOptions& options, int threads) {
  constexpr double hour = 3600;
  constexpr double many_rows = 1e6;
  const Layout& layout = plan.task.kind->layout();
  const bool is_large = !plan.fits_on_disk() || plan.seconds > hour ||
                        (plan.rows > many_rows && stores_generic_rows(layout));
  return {.work = "curves to scan with the " + std::string(name(plan.engine)) + " engine",
          .stored = store::store_word(layout.min_order),
          .savings =
              std::string(layout.keeps(Group::trivial) ? ", leave out --store all" : "") +
              (plan.scanner->has_census() ? ", or count with `ectors census`, which needs no disk"
                                          : ""),
          .beyond_box =
              "the table counts the whole database, which covers more than this region. For the "
              "region alone:\n  ectors stats " +
              shell_quoted(options.database.string()) + " " + as_options(options.region),
          .advice = is_large ? advice_on_min_order(plan.task, threads) : std::nullopt};
}

}  // namespace

ScanPlan plan_sweep(const SweepOptions& options, bool dry_run, const Control& control) {
  const auto existing = contents_before(options.database, SweepKind::kind_name, dry_run);
  const Layout by_default = existing ? existing->layout : Layout();
  const auto [space, box] =
      swept_region(options.region, options.curve, by_default,
                   input::Listener(options.strict, control.warn, control.note));
  const ScanTask task{
      .path = options.database,
      .existing = existing,
      .kind = SweepKind::of({space, min_order_for(options, *space, by_default.min_order)}),
      .box = box,
      .shard = options.shard,
      .engine = parse_engine(options.engine.value_or("auto")),
      .dry_run = dry_run};
  try {
    ScanPlan plan = plan_scan(task, control.threads);
    plan.words = words_for(plan, options, control.threads);
    check_fits(plan, options.force);
    return plan;
  } catch (const store::TooManyCurves& error) {
    throw InputError(std::string(error.what()) + ". " +
                     advice_on_min_order(task, control.threads).value());
  }
}

std::string as_command(const SweepOptions& options) {
  std::string command = scan_command("sweep", options);
  if (options.exceptional) command += " --exceptional";
  if (options.min_order) command += " " + store::min_order_option(*options.min_order);
  if (const auto engine = parse_engine(options.engine.value_or("auto")))
    command += " --engine " + std::string(name(*engine));
  return command;
}

}  // namespace ectors::jobs
