// Files that are one long list of rows, however it is spread over lines: JSON, and the scripts for
// Sage, Magma, gp or Oscar that the LMFDB gives.
#pragma once

#include <memory>

#include "input/files/row_reader.hpp"

namespace ectors::input {

/// Whether a file with this first line is JSON, and not lines that each hold one list.
bool starts_json(const Phrase& line);

/// The keys of an object are the names of its columns. A list is read as a line with no header.
std::unique_ptr<RowReader> json_rows(const FileOptions& options);

/// Whether the line starts the `columns`, `labels` or `data` of a script.
bool starts_download(const Phrase& line);

/// Reads the rows of `data`, and none of the code around it.
std::unique_ptr<RowReader> download_rows(const FileOptions& options);

}  // namespace ectors::input
