#include "front/cli/census_job.hpp"

#include <cmath>

#include "front/cli/console.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "output/number_text.hpp"
#include "search/census/census.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors {
namespace {

void check_time(const Arguments& arguments, double seconds_on_one_thread) {
  constexpr double day = 86'400;
  const double seconds =
      seconds_on_one_thread / std::min(threads_from(arguments), available_threads());
  const std::string estimate =
      std::isfinite(seconds) ? "about " + rough_duration(seconds) : "for ever";
  if (seconds > day && !arguments.has("--force")) {
    throw InputError("this census would take " + estimate +
                     ", which is more than a day; choose a smaller region, or add --force");
  }
  log(seconds > 10 ? Level::note : Level::detail, "this census takes " + estimate);
}

}  // namespace

Option census_force_option() {
  return {"--force", "", "Take the census even if it needs more than a day"};
}

Frequencies<Integer> census_of_region(const Arguments& arguments) {
  const Region region = plane_region(region_text_from(arguments));
  check_time(arguments, census_seconds(region));
  return census(region, Job(arguments).control());
}

Growth census_growth_of_region(const Arguments& arguments) {
  const Region region = plane_region(region_text_from(arguments));
  check_time(arguments, 2 * census_seconds(region));
  Growth growth = growth_steps_within(measure_from(arguments), region);
  if (growth.steps.empty()) {
    throw InputError("the region has no complete cut-off: it does not surround a = b = 0");
  }
  take_censuses(growth, Job(arguments).control());
  return growth;
}

}  // namespace ectors
