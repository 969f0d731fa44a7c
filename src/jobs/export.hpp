// The stored curves, for other systems.
#pragma once

#include "jobs/selection.hpp"
#include "output/export.hpp"

namespace ectors {

/// Exports the rows of `torsion`, or those with one group.
void export_curves(const Selection& selection, ExportTarget target, std::optional<Group> group,
                   const Sink& sink, const Sink& warn);

}  // namespace ectors
