// The stored curves, for other systems.
#pragma once

#include "base/namespaces.hpp"
#include "jobs/columns/added_columns.hpp"
#include "jobs/read/selection.hpp"
#include "output/export.hpp"

namespace ectors::jobs {

/// The stored columns come last.
void export_curves(const Selection& selection, output::ExportTarget target, AddedColumns& added,
                   const Control& control, const output::Sink& sink);

}  // namespace ectors::jobs
