// A file with no columns, in which each curve speaks for itself.
#pragma once

#include <memory>
#include <string>

#include "input/files/row_reader.hpp"

namespace ectors::input {

/// The format is "lines", "ecdata" or "stein-watkins", or empty if nothing has named one.
std::unique_ptr<RowReader> free_lines(const std::string& format);

/// One such line. If its curve is only numbers, a note says how they are read.
GivenCurve parse_unnamed_line(const std::string& text, Remarks& remarks);

/// "ecdata" or "stein-watkins" if the line is one of those tables, and otherwise empty.
std::string published_format(const Phrase& line);

/// Whether the line has no curve, and more of a header or a title than of a row.
bool may_be_header(const Line& line);

/// Whether it has no number, except in names such as a4 and c6.
bool has_no_numbers(std::string_view text);

}  // namespace ectors::input
