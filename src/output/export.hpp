// Rows of curves, for other systems.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "output/table_writer.hpp"
#include "search/space/layout.hpp"

namespace ectors::output {

enum class ExportTarget { gp, sage, magma, csv };

/// CSV has all the columns of `torsion`. For another system an entry has a, b, structure and
/// generators; a member of a family has its parameters and its ainvs in place of a and b.
std::vector<std::string> exported_columns(ExportTarget target, const Layout& layout);

/// Writes CSV, or a file that defines `curves` with an entry for each of `count` rows.
class ExportWriter {
 public:
  /// The columns are `exported_columns`, and then any that are added.
  ExportWriter(ExportTarget target, Layout layout, const std::vector<std::string>& columns,
               const Integer& count, Sink sink);

  /// The text of one row, given the cells of the added columns. Thread-safe.
  [[nodiscard]] std::string entry(const Row& row, const std::vector<Cell>& added) const;

  void add(const std::string& entry);
  void finish();

 private:
  void flush();

  ExportTarget target_;
  Layout layout_;
  RowFormat csv_;
  Sink sink_;
  std::vector<std::string> block_;
};

/// What to set for so many rows, if the system's defaults will not do.
std::optional<std::string> export_advice(ExportTarget target, const Integer& count);

}  // namespace ectors::output
