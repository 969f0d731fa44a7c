#include <string>

#include "front/cli/database_messages.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "jobs/region/census.hpp"
#include "output/plot/charts.hpp"
#include "output/plot/gnuplot.hpp"
#include "output/plot/map.hpp"

namespace ectors::cli {
namespace {

std::string map_of(const jobs::Selection& selection, const output::Frame& frame) {
  output::CurveMap map(selection.wanted().hull(), selection.covered(), selection.layout());
  for (jobs::RowPages pages(selection, selection.shown_groups()); pages.next();) {
    for (const Row& row : pages.rows()) map.add(row);
  }
  return map.script(frame);
}

std::string script_for(const Arguments& arguments, output::Frame frame) {
  const std::string kind =
      arguments.text("--kind", arguments.has("--by") ? "cumulative" : "frequencies");
  if (arguments.has("--by") && kind != "cumulative")
    throw InputError("--by goes only with --kind cumulative");
  const jobs::RowChoice rows = row_choice_from(arguments);
  const bool names_database = arguments.has("DB") || arguments.has("--db");
  if (!names_database && !rows.region.empty() && !rows.region.has_parameters() && kind != "map" &&
      !arguments.has("--split")) {
    frame.scope = jobs::scope_of(rows);
    const CensusOptions options = census_options_from(arguments);
    const Job job(arguments);
    if (kind != "cumulative")
      return output::frequency_chart(jobs::take_census(options, job.control()), frame);
    return output::cumulative_chart(
        jobs::take_census_by(measure_from(arguments), options, job.control()), frame);
  }

  std::error_code no_such_file;
  if (std::filesystem::equivalent(rows.database, arguments.text("--output"), no_such_file)) {
    throw InputError("the picture would overwrite the database");
  }
  const auto selection = selection_from(arguments);
  frame.scope = selection->scope();
  constexpr std::size_t max_colours = 16;
  if (arguments.has("--split"))
    return output::split_chart(split_from(arguments, *selection, max_colours), frame);
  if (kind == "map" && rows.groups.empty()) warn_of_omitted_groups(selection->kind());
  if (kind == "map") return map_of(*selection, frame);
  if (kind == "frequencies")
    return output::frequency_chart(selection->frequencies(Job(arguments).control()), frame);
  const Measure measure =
      arguments.has("--by") ? measure_from(arguments) : selection->layout().space->usual_measure();
  return output::cumulative_chart(selection->cumulative(measure, Job(arguments).control()), frame);
}

int plot_main(const Arguments& arguments) {
  const output::Picture picture(arguments.text("--output"), arguments.given("--size"));
  picture.draw(
      script_for(arguments, {.canvas = picture.canvas(), .title = arguments.given("--title")}));
  return 0;
}

}  // namespace

Command plot_command() {
  return {
      "plot",
      "Draw a picture of a database, of a part of it, or of the census of a region",
      with_selection_options({{"-o,--output", "FILE", "The picture: .svg, .png or .pdf", {}, true},
                              {.name = "--kind",
                               .help = "What to draw (default: frequencies)",
                               .choices = {"frequencies", "cumulative", "map"},
                               .aliases = {{"growth", "cumulative"}}},
                              by_option,
                              split_option,
                              {"--title", "TEXT", "In place of the usual title"},
                              size_option,
                              census_force_option,
                              threads_option}),
      {"plot curves.db -o frequencies.svg", "plot curves.db --kind map --bound 500 -o map.png",
       "plot --height 1e30 --kind cumulative --minimal -o cumulative.pdf"},
      plot_main};
}

}  // namespace ectors::cli
