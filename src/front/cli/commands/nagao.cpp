#include "jobs/scan/nagao.hpp"
#include "front/cli/options.hpp"
#include "front/cli/scan_job.hpp"
#include "search/nagao/nagao_settings.hpp"

namespace ectors::cli {
namespace {

int nagao_main(const Arguments& arguments) {
  const NagaoOptions options{.region = region_text_from(arguments),
                             .database = arguments.text("--db", "nagao.db"),
                             .curve = arguments.given("--curve"),
                             .best = number_from(arguments, "--best", {1, max_best}),
                             .primes = number_from(arguments, "--primes", {2, max_search_primes}),
                             .exhaustive = arguments.has("--exhaustive"),
                             .cutoffs = arguments.given("--cutoffs"),
                             .shard = arguments.given("--shard"),
                             .strict = arguments.has("--strict"),
                             .force = arguments.has("--force")};
  run_scan_job(arguments,
               jobs::plan_nagao(options, arguments.has("--dry-run"), planning_control(arguments)));
  return 0;
}

}  // namespace

Command nagao_command() {
  return {
      "nagao",
      "Search a family for members of high rank, by their Mestre-Nagao sums",
      with_scan_options(
          {{"--curve", "CURVE", "The family (default: that of the database)"},
           range_option("The values of an integer parameter of --curve"),
           rational_option("The fractions r/s with |r| <= H and 1 <= s <= H, or RLO:RHI/SLO:SHI"),
           {"--best", "K", "How many members to keep (default: as the database has it, or 100)"},
           {"--primes", "B",
            "The score is over the primes up to B (default: as the database has it, or 8192)"},
           {"--exhaustive", "", "Score every member in full, and drop none in stages"},
           {"--cutoffs", "LIST",
            "Use the cut-offs of another file of this search, so that the two can be merged"},
           {"--db", "FILE", "The database to create or extend (default: nagao.db)"}}),
      {"nagao --curve '[1-c,-c-c^2,-c-c^2,0,0]' --rational c=1e4 --best 100 --db six.db",
       "nagao --curve 'y^2 = x^3 - n^2x' --range n=1:1e9 --best 10"},
      nagao_main};
}

}  // namespace ectors::cli
