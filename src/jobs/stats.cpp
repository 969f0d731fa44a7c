#include "jobs/stats.hpp"

#include "ectors/error.hpp"
#include "search/census/census.hpp"

namespace ectors {

Growth stored_growth(Reader& reader, Measure measure, const Control& control) {
  Growth growth = growth_steps_within(measure, reader.contents().coverage);
  if (growth.steps.empty()) {
    throw InputError("the database has no complete cut-off by " + std::string(name(measure)) +
                     ": its coverage does not surround a = b = 0");
  }
  reader.release_snapshot();
  // The census is faster than reading the rows, and knows the groups that have none.
  take_censuses(growth, control);
  return growth;
}

}  // namespace ectors
