// JSON: an array of objects or of lists, however it is indented, or one object to a line.
#pragma once

#include "input/files/file_format.hpp"

namespace ectors::input {

/// Whether a file with this first line is JSON, and not lines that each hold one list.
bool starts_json(std::string_view line);

/// The keys of an object are the names of its columns. A list is read as a line with no header.
std::unique_ptr<FileFormat> json_file(const FileOptions& options);

}  // namespace ectors::input
