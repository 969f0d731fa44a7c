// The stored curves, for other systems.
#pragma once

#include "output/table_writer.hpp"
#include "store/reader.hpp"

namespace ectors {

enum class ExportTarget { gp, sage, magma, csv };

/// Writes a file that defines `curves`: [a, b, structure, generators] for each row of `torsion`, or
/// for each with one group. CSV has all the columns of `torsion` instead.
void export_curves(const Reader& reader, ExportTarget target, std::optional<Group> group,
                   const Sink& sink, const Sink& warn);

}  // namespace ectors
