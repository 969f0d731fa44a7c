#include "jobs/export.hpp"

namespace ectors {

void export_curves(const Selection& selection, ExportTarget target, std::optional<Group> group,
                   const Sink& sink, const Sink& warn) {
  if (group) selection.check_stored(*group);
  const Integer count = selection.row_count(group);
  if (const auto advice = export_advice(target, count)) warn(*advice);
  write_export(
      target, selection.layout(), count,
      [&](const auto& visit) { selection.for_each_row(group, visit); }, sink);
}

}  // namespace ectors
