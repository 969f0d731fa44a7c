// Rows of curves, for other systems.
#pragma once

#include "base/namespaces.hpp"
#include "output/table_writer.hpp"
#include "search/region/row.hpp"

namespace ectors::output {

enum class ExportTarget { gp, sage, magma, csv };

/// Visits each row in turn.
using RowSource = std::function<void(const std::function<void(const Row&)>&)>;

/// Writes a file that defines `curves`, with [a, b, structure, generators] for each of the `count`
/// rows; a curve with parameters has those and then its ainvs in place of a and b. CSV has all the
/// columns of `torsion` instead.
void write_export(ExportTarget target, const Layout& layout, const Integer& count,
                  const RowSource& rows, const Sink& sink);

/// What to set for so many rows, if the system's defaults will not do.
std::optional<std::string> export_advice(ExportTarget target, const Integer& count);

}  // namespace ectors::output
