#include "jobs/scan/sweep.hpp"
#include "front/cli/options.hpp"
#include "front/cli/scan_job.hpp"

namespace ectors::cli {
namespace {

std::optional<int> min_order_from(const Arguments& arguments) {
  const auto min_order = number_from(arguments, "--min-order", {1, max_torsion_order});
  if (!arguments.has("--store")) return min_order;
  const bool wants_all = arguments.text("--store") == "all";
  if (min_order && wants_all != (min_order == 1)) {
    throw InputError("--store " + arguments.text("--store") + " conflicts with --min-order " +
                     arguments.text("--min-order") + ": --store all is --min-order 1");
  }
  return min_order.value_or(wants_all ? 1 : 2);
}

int sweep_main(const Arguments& arguments) {
  const SweepOptions options{.region = region_text_from(arguments),
                             .database = arguments.text("--db", "curves.db"),
                             .curve = arguments.given("--curve"),
                             .min_order = min_order_from(arguments),
                             .engine = arguments.given("--engine"),
                             .shard = arguments.given("--shard"),
                             .force = arguments.has("--force"),
                             .exceptional = arguments.has("--exceptional"),
                             .strict = arguments.has("--strict")};
  run_scan_job(arguments,
               jobs::plan_sweep(options, arguments.has("--dry-run"), planning_control(arguments)));
  return 0;
}

}  // namespace

Command sweep_command() {
  return {
      "sweep",
      "Scan a region into a database, and print the frequencies",
      with_region_options(with_scan_options(
          {{"--curve", "CURVE", "Sweep this family, and not y^2 = x^3 + ax + b"},
           range_option("The values of an integer parameter of --curve"),
           rational_option("The fractions r/s with |r| <= H and 1 <= s <= H, or RLO:RHI/SLO:SHI"),
           {"--exceptional", "",
            "Store only the members with more than the generic group, and count all"},
           {"--db", "FILE", "The database to create or extend (default: curves.db)"},
           {"--store",
            "",
            "Which curves get a row (default: as the database has it, or nontrivial)",
            {"nontrivial", "all"}},
           {"--min-order", "N",
            "Store only the groups of order N or more, and count all (default: as the database has "
            "it, or 2)"},
           {.name = "--engine",
            .help = "The source of candidates (default: auto, the cheaper)",
            .choices = {"auto", "sieve", "parametrization"},
            .aliases = {{"families", "parametrization"}}}})),
      {"sweep --bound 10000", "sweep --bound 1e18 --min-order 5",
       "sweep --curve 'y^2 = x(x-m)(x+n)' --range m=1:500 --range n=1:500 --min-order 5",
       "sweep --curve '[1-t,-t,-t,0,0]' --rational t=1e5 --exceptional",
       "sweep --a -1e6:1e6 --b 0:1e9 --db wide.db --dry-run",
       "sweep --bound 1e6 --shard 3/16 --db shard-3.db"},
      sweep_main};
}

}  // namespace ectors::cli
