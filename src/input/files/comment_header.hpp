// A comment above the rows that names their columns. It has a name for each cell, as "# label c4
// c6" does, or a run of known names for the numbers, as "# Each line is (c4,c6)." does.
#pragma once

#include <memory>
#include <optional>

#include "input/files/table.hpp"

namespace ectors::input {

/// The table, if the comment has names for the row in this line. Throws InputError if they are
/// those of a point, of two different readings, or of a download with no curves.
std::optional<Table> table_in_comment(const Line& comment, const Phrase& line,
                                      const FileOptions& options);

/// A comment may not speak of every line. So a row that does not fit it may still have a curve that
/// speaks for itself, or just the named numbers beside a label of several words.
std::unique_ptr<RowReader> rows_under_comment(const Table& table);

/// Throws InputError if these are names of columns of the LMFDB, with none for a curve.
void check_not_a_download(const Names& names, const FileOptions& options);

}  // namespace ectors::input
