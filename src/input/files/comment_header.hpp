// A comment above the rows that names their columns, as "# Each line is (c4,c6)." does. Only known
// names of columns count, and the words around them are not read.
#pragma once

#include "input/files/columns.hpp"

namespace ectors::input {

/// The columns of the row, from the nearest comment that has a name for each of its numbers. Throws
/// InputError if the names are those of a point, or of two different readings.
std::optional<Columns> columns_in_comments(const std::vector<Line>& comments, std::string_view row,
                                           const FileOptions& options);

/// Throws InputError if these are names of columns of the LMFDB, with none for a curve.
void check_not_a_download(const std::vector<std::string>& names, const FileOptions& options);

}  // namespace ectors::input
