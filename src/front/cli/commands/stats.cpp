#include "jobs/stats.hpp"
#include "front/cli/console.hpp"
#include "front/cli/database_messages.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "output/frequency_report.hpp"
#include "output/number_text.hpp"

namespace ectors {
namespace {

int run(const Arguments& arguments) {
  const Path path = arguments.text("DB");
  Reader reader(path);
  const Contents& contents = reader.contents();
  const Scope scope{models_of(contents.layout, arguments.has("--minimal"))};
  if (arguments.has("--by")) {
    const Growth growth = stored_growth(reader, measure_from(arguments), Job(arguments).control());
    report_growth(growth, scope, format_from(arguments), print);
  } else {
    report_frequencies(contents.frequencies, scope, format_from(arguments), print);
  }
  flush_output();
  log(Level::note, with_separators(contents.singular_pairs) + " singular " +
                       (contents.layout.is_plane() ? "pairs" : "members") + " belong to no group");
  warn_if_partial(path, contents);
  return 0;
}

}  // namespace

Command stats_command() {
  return {
      "stats",
      "Print the frequencies of the fifteen groups in a database",
      {database_argument(), minimal_option(), by_option(), threads_option(), format_option(true)},
      {"stats curves.db", "stats curves.db --minimal --by height --format latex"},
      run};
}

}  // namespace ectors
