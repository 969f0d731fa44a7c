#include "jobs/export.hpp"

namespace ectors::jobs {

void export_curves(const Selection& selection, output::ExportTarget target,
                   std::optional<Group> group, const output::Sink& sink, const output::Sink& warn) {
  if (group) selection.check_stored(*group);
  const Integer count = selection.row_count(group);
  if (const auto advice = output::export_advice(target, count)) warn(*advice);
  output::write_export(
      target, selection.layout(), count,
      [&](const auto& visit) { selection.for_each_row(group, visit); }, sink);
}

}  // namespace ectors::jobs
