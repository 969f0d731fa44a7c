// Which format a file has.
#pragma once

#include "input/files/file_format.hpp"

namespace ectors::input {

/// Looks at the first lines, and takes any title and header from the reader. A first line that is
/// plainly a curve settles it, so that a pipe is answered at once.
std::unique_ptr<FileFormat> recognize_format(LineReader& reader, const FileOptions& options);

/// Whether the line has nothing but delimiters, or is a spreadsheet's "sep=".
bool is_blank(const Line& line);
/// Assumes trimmed text that is not empty.
bool has_comment_mark(std::string_view text);

}  // namespace ectors::input
