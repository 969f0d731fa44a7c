// The stored curves, for other systems.
#pragma once

#include "base/namespaces.hpp"
#include "jobs/selection.hpp"
#include "output/export.hpp"

namespace ectors::jobs {

/// Exports the rows of `torsion`, or those with one group.
void export_curves(const Selection& selection, output::ExportTarget target,
                   std::optional<Group> group, const output::Sink& sink, const output::Sink& warn);

}  // namespace ectors::jobs
