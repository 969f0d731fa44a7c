// A table whose columns have names, from a header or from the user.
#pragma once

#include "input/files/columns.hpp"

namespace ectors::input {

struct Header {
  char delimiter = ',';
  Columns columns;
};

/// The header, if the line names the columns of a curve. Throws InputError as `columns_named` does.
std::optional<Header> parse_header(std::string_view line, const FileOptions& options);

/// Both warn of a column that may name a field.
std::unique_ptr<FileFormat> table_under(Header header, const FileOptions& options);
/// One row of such a table.
GivenCurve parse_leading_cells(const Columns& columns, std::string_view line, std::string& label);

/// For names from `--columns` or a comment. Each line may have any delimiter, tuples, and further
/// cells.
std::unique_ptr<FileFormat> table_without_header(const Columns& columns,
                                                 const FileOptions& options);

}  // namespace ectors::input
