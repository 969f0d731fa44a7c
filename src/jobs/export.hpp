// The stored curves, for other systems.
#pragma once

#include "output/export.hpp"
#include "store/reader.hpp"

namespace ectors {

/// Exports the rows of `torsion`, or those with one group.
void export_curves(const Reader& reader, ExportTarget target, std::optional<Group> group,
                   const Sink& sink, const Sink& warn);

}  // namespace ectors
