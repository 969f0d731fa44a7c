#include "front/cli/census_job.hpp"
#include "front/cli/database_messages.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "jobs/stats.hpp"
#include "output/plot/charts.hpp"
#include "output/plot/gnuplot.hpp"
#include "output/plot/map.hpp"
#include "output/scope.hpp"

namespace ectors {
namespace {

std::string map_of(const Reader& reader, bool minimal) {
  const Contents& contents = reader.contents();
  const Box hull = contents.coverage.hull();
  Integer rows;
  for (const Group group : std::span(all_groups).subspan(1))
    rows += contents.layout.store.keeps(group) ? contents.frequencies[group].of(minimal) : 0;
  warn_of_omitted_groups(contents);
  CurveMap map({hull[0], hull.dimension() > 1 ? hull[1] : Interval<Word>{0, 0}},
               static_cast<Word>(rows));
  reader.for_each_row(hull, std::nullopt, [&](const Row& row) {
    if (row.minimal || !minimal) map.add(row);
  });
  return map.script();
}

std::string script_for(const Arguments& arguments) {
  const bool minimal = arguments.has("--minimal");
  const std::string kind =
      arguments.text("--kind", arguments.has("--by") ? "growth" : "frequencies");
  if (arguments.has("DB") == !region_text_from(arguments).empty()) {
    throw InputError("give either a database or a region to plot");
  }
  if (arguments.has("--by") && kind != "growth") {
    throw InputError("--by goes only with --kind growth");
  }
  if (!region_text_from(arguments).empty()) {
    if (kind == "map") throw InputError("a map needs a database; sweep the region first");
    return kind == "growth" ? growth_chart(census_growth_of_region(arguments), minimal)
                            : frequency_chart(census_of_region(arguments), minimal);
  }
  std::error_code no_such_file;
  if (std::filesystem::equivalent(arguments.text("DB"), arguments.text("--output"), no_such_file)) {
    throw InputError("the picture would overwrite the database");
  }
  Reader reader(arguments.text("DB"));
  models_of(reader.contents().layout, minimal);
  warn_if_partial(arguments.text("DB"), reader.contents());
  if (kind == "map") return map_of(reader, minimal);
  if (kind == "growth") {
    return growth_chart(stored_growth(reader,
                                      arguments.has("--by") || reader.contents().layout.is_plane()
                                          ? measure_from(arguments)
                                          : Measure::bound,
                                      Job(arguments).control()),
                        minimal);
  }
  return frequency_chart(reader.contents().frequencies, minimal);
}

int run(const Arguments& arguments) {
  const Picture picture(arguments.text("--output"));
  picture.draw(script_for(arguments));
  return 0;
}

}  // namespace

Command plot_command() {
  return {
      "plot",
      "Draw a picture of a database, or of the census of a region",
      with_region_options(
          {{"DB", "", "A database, unless a region is given"},
           {"-o,--output", "FILE", "The picture: .svg, .png or .pdf", {}, true},
           {"--kind", "", "What to draw (default: frequencies)", {"frequencies", "growth", "map"}},
           by_option(),
           minimal_option(),
           census_force_option(),
           threads_option()}),
      {"plot curves.db -o frequencies.svg", "plot curves.db --kind map -o map.png",
       "plot --height 1e30 --kind growth --minimal -o growth.pdf"},
      run};
}

}  // namespace ectors
