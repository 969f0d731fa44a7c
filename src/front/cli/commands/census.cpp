#include "jobs/region/census.hpp"
#include "front/cli/console.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "output/frequency_report.hpp"

namespace ectors::cli {
namespace {

int census_main(const Arguments& arguments) {
  const output::Scope scope = jobs::scope_of(row_choice_from(arguments));
  const CensusOptions options = census_options_from(arguments);
  if (arguments.has("--by")) {
    const auto counts =
        jobs::take_census_by(measure_from(arguments), options, Job(arguments).control());
    output::report_cumulative(counts, scope, format_from(arguments), print);
  } else {
    const auto counts = jobs::take_census(options, Job(arguments).control());
    output::report_frequencies(counts, scope, format_from(arguments), print);
  }
  return 0;
}

}  // namespace

Command census_command() {
  return {"census",
          "Count the fifteen groups in a region exactly, with no scan",
          with_region_options({minimal_option, by_option, census_force_option, threads_option,
                               format_option(true)}),
          {"census --height 1e36", "census --height 1e30 --by height --minimal"},
          census_main};
}

}  // namespace ectors::cli
