// A file with no header, in which each curve speaks for itself.
#pragma once

#include "input/files/file_format.hpp"

namespace ectors::input {

/// `first_line` is the first that is neither blank nor a comment. Throws InputError if it is no
/// curve and names another field.
std::unique_ptr<FileFormat> free_lines(const Line& first_line, Entry::Numbers numbers);

}  // namespace ectors::input
