#include <string>

#include "base/number_text.hpp"
#include "front/cli/console.hpp"
#include "front/cli/database_messages.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "output/frequency_report.hpp"

namespace ectors::cli {
namespace {

int stats_main(const Arguments& arguments) {
  const auto selection = selection_from(arguments);
  const output::Format format = format_from(arguments);
  if (arguments.has("--split")) {
    const bool is_for_programs = format == output::Format::csv || format == output::Format::json;
    output::report_split(split_from(arguments, *selection, is_for_programs ? 100'000 : 100),
                         selection->scope(), format, print);
    return 0;
  }
  if (arguments.has("--by")) {
    const CumulativeCounts cumulative =
        selection->cumulative(measure_from(arguments), Job(arguments).control());
    output::report_cumulative(cumulative, selection->scope(), format, print);
    return 0;
  }
  const Frequencies<Integer> frequencies = selection->frequencies(Job(arguments).control());
  output::report_frequencies(frequencies, selection->scope(), format, print);
  flush_output();
  const ParameterSpace& space = *selection->layout().space;
  note(with_separators(space.size(selection->covered()) - frequencies.total().count) +
       " singular " + std::string(space.words().positions) + " belong to no group");
  return 0;
}

}  // namespace

Command stats_command() {
  return {"stats",
          "Print the frequencies of the fifteen groups in a database, or in a part of it",
          with_selection_options({by_option, split_option, threads_option, format_option(true)}),
          {"stats curves.db", "stats curves.db --bound 1000 --group Z/3 --group Z/5",
           "stats curves.db --split rank_lower",
           "stats curves.db --minimal --by height --format latex"},
          stats_main};
}

}  // namespace ectors::cli
