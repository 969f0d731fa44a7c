#include <map>
#include <string>

#include "front/cli/console.hpp"
#include "front/cli/database_messages.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "jobs/read/export.hpp"

namespace ectors::cli {
namespace {

int export_main(const Arguments& arguments) {
  const std::map<std::string, output::ExportTarget> targets{{"gp", output::ExportTarget::gp},
                                                            {"sage", output::ExportTarget::sage},
                                                            {"magma", output::ExportTarget::magma},
                                                            {"csv", output::ExportTarget::csv}};
  const auto selection = selection_from(arguments);
  jobs::AddedColumns added(column_request_from(arguments),
                           selection->layout().space->parameter_names());
  if (!arguments.has("--group")) warn_of_omitted_groups(selection->kind());
  note_caveat(selection->layout());
  jobs::export_curves(*selection, targets.at(arguments.text("--to")), added,
                      Job(arguments).control(), print);
  return 0;
}

}  // namespace

Command export_command() {
  return {"export",
          "Print the stored curves for another system",
          with_selection_options(with_column_options(
              {{"--to", "", "The system", {"gp", "sage", "magma", "csv"}, true}, threads_option})),
          {"export curves.db --to gp > curves.gp",
           "export curves.db --to csv --group Z2xZ4 --bound 1e6 --minimal",
           "export curves.db --to csv --group Z/6 --add conductor"},
          export_main};
}

}  // namespace ectors::cli
