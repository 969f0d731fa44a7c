// The lines of Cremona's tables (ecdata), and of those of Stein and Watkins.
#pragma once

#include "input/files/file_format.hpp"

namespace ectors::input {

/// Whether the line starts with a conductor, a class and a number, as in "11 a 1".
bool is_ecdata_line(std::string_view line);
/// The curve is the first list in square brackets. Assumes `is_ecdata_line`.
GivenCurve parse_ecdata_line(std::string_view line, std::string& label);
std::unique_ptr<FileFormat> ecdata_file();

/// Whether the line is the head of an isogeny class, or one of its curves.
bool is_stein_watkins_line(std::string_view line);
std::unique_ptr<FileFormat> stein_watkins_file();

}  // namespace ectors::input
