// The formats that a file of curves can have, by name. docs/input.md describes each.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "input/files/file_format.hpp"

namespace ectors::input {

std::vector<std::string> format_names();

/// The format that the options name, or else the one that the first lines show. Takes any title and
/// header from the reader. Throws InputError if the file cannot have it.
std::unique_ptr<FileFormat> open_format(LineReader& reader, const FileOptions& options);

/// The format that its very first line of data gives away, if it is one of those.
std::unique_ptr<FileFormat> format_starting_with(std::string_view line, const FileOptions& options);

}  // namespace ectors::input
