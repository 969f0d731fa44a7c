#include "front/cli/census_job.hpp"

#include "front/cli/console.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "jobs/region/census.hpp"

namespace ectors::cli {
namespace {

jobs::CensusRequest census_request_from(const Arguments& arguments) {
  return {region_text_from(arguments), arguments.has("--force"),
          [](double seconds, const std::string& words) {
            log(seconds > 10 ? Level::note : Level::detail, words);
          }};
}

}  // namespace

Option census_force_option() {
  return {"--force", "", "Take the census even if it needs more than a day"};
}

Frequencies<Integer> census_of_region(const Arguments& arguments) {
  return jobs::take_census(census_request_from(arguments), Job(arguments).control());
}

CumulativeCounts cumulative_census_of_region(const Arguments& arguments) {
  return jobs::take_census_by(measure_from(arguments), census_request_from(arguments),
                              Job(arguments).control());
}

}  // namespace ectors::cli
